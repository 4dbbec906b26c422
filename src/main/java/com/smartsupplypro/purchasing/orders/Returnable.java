package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is left to return of an order's receipts. It hands out the newest first. */
final class Returnable {
    private final List<ReceiptResponse.ReceivedLine> newestFirst;
    private final Map<String, Quantity> taken = new HashMap<>();

    record Part(String entryId, Quantity quantity, List<String> serials) {}

    Returnable(List<ReceiptResponse> receipts) {
        newestFirst = new ArrayList<>(
                receipts.stream().flatMap(receipt -> receipt.lines().stream()).toList());
        Collections.reverse(newestFirst);
    }

    List<Part> take(ReturnRequest.ReturnLine line) {
        List<String> serials = new ArrayList<>(line.placement().serials());
        boolean bySerial = !serials.isEmpty();
        if (bySerial && !Quantity.of(serials.size()).equals(line.quantity())) {
            throw InvalidRequestException.inField(
                    "serials", Message.of("purchasing.return.serials", serials.size(), line.quantity()));
        }
        List<Part> parts = new ArrayList<>();
        Quantity missing = line.quantity();
        for (ReceiptResponse.ReceivedLine receipt : newestFirst) {
            if (receipt.itemId().equals(line.itemId()) && (line.lot() == null || holds(receipt, line.lot()))) {
                List<String> own = serials.stream()
                        .filter(serial -> holds(receipt, serial))
                        .toList();
                Quantity quantity = (bySerial ? Quantity.of(own.size()) : missing).atMost(leftOf(receipt));
                if (!quantity.isZero()) {
                    parts.add(new Part(receipt.entryId(), quantity, own));
                    taken.merge(receipt.entryId(), quantity, Quantity::plus);
                    serials.removeAll(own);
                    missing = missing.minus(quantity);
                }
            }
        }
        if (!missing.isZero()) {
            throw new BusinessStateException(
                            "purchasing.return.too.many", line.quantity().minus(missing), line.quantity())
                    .blaming(
                            line.placement().lotNames().isEmpty()
                                    ? "quantity"
                                    : line.placement().lotField(),
                            null);
        }
        return parts;
    }

    private Quantity leftOf(ReceiptResponse.ReceivedLine receipt) {
        return receipt.quantity().minus(receipt.returned()).minus(taken.getOrDefault(receipt.entryId(), Quantity.ZERO));
    }

    private static boolean holds(ReceiptResponse.ReceivedLine receipt, String lot) {
        return receipt.allocations().stream()
                .anyMatch(allocation -> Texts.key(lot).equals(Texts.keyOrNull(allocation.lot())));
    }
}
