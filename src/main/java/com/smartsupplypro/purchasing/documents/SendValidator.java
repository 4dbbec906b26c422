package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class SendValidator {
    private final OrderMailer mailer;
    private final Catalog catalog;

    /** Gives the address that the order goes to. */
    String checkedRecipient(Letter letter, SendRequest request) {
        OrderResponse order = letter.order();
        if (!order.status().isOpen()) {
            throw new BusinessStateException("purchasing.order.not.open", order.number(), order.status());
        }
        if (request.to() != null && OrderMailer.addressOf(request.to()).isEmpty()) {
            throw InvalidRequestException.inField("to", Message.of("inventory.supplier.email.invalid"));
        }
        if (request.language() != null && !catalog.supports(request.language())) {
            throw InvalidRequestException.inField("language", Message.of("purchasing.send.language"));
        }
        if (!mailer.hasServer()) {
            throw new BusinessStateException("purchasing.send.no.server");
        }
        String to = request.to() == null ? letter.supplier().email() : request.to();
        if (to == null || OrderMailer.addressOf(to).isEmpty()) {
            throw new BusinessStateException("purchasing.send.no.address", order.supplierName()).blaming("to", null);
        }
        return to;
    }
}
