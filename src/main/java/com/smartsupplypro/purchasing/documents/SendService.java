package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.orders.OrderService;
import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.purchasing.orders.Sendings;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** What is stored before and after an order is mailed. Each step is a transaction of its own. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
class SendService {
    private final OrderService orders;
    private final Sendings sendings;
    private final Letters letters;
    private final SendValidator validator;

    enum Turn {
        GO,
        WAIT,
        ALREADY_SENT
    }

    record Claim(Turn turn, Letter letter, String to) {}

    /** The signature is the same for the two halves of a double click. */
    Claim claim(String id, @Valid SendRequest request, String signature, ExpectedVersion expected) {
        OrderResponse order = orders.lock(id);
        Letter letter = letters.of(order);
        String to = validator.checkedRecipient(letter, request);
        if (sendings.wasJustSent(order, signature)) {
            return new Claim(Turn.ALREADY_SENT, letter, to);
        }
        expected.check(order.version());
        if (sendings.isUnderWay(Ids.ORDER.parse(id))) {
            return new Claim(Turn.WAIT, letter, to);
        }
        sendings.begin(Ids.ORDER.parse(id), signature);
        return new Claim(Turn.GO, order.status() == OrderStatus.DRAFT ? asIfPlaced(letter) : letter, to);
    }

    OrderResponse finish(Claim claim) {
        String id = claim.letter().order().id();
        if (claim.turn() == Turn.ALREADY_SENT) {
            return orders.lock(id);
        }
        OrderResponse sent = orders.markSent(id, claim.to());
        sendings.finish(sent);
        return sent;
    }

    OrderResponse abandon(String id) {
        OrderResponse order = orders.lock(id);
        sendings.forget(Ids.ORDER.parse(id));
        return order;
    }

    private Letter asIfPlaced(Letter draft) {
        return draft.withStatus(OrderStatus.ORDERED)
                .withExpectedOn(draft.expectedOn() == null ? orders.afterLeadTime(draft.order()) : draft.expectedOn());
    }
}
