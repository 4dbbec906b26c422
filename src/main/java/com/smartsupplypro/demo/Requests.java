package com.smartsupplypro.demo;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.movements.MovementBatch;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.validation.RecordType;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class Requests {
    private Requests() {}

    /** With only these fields, as a client would send it. */
    @SafeVarargs
    static <R> R request(Class<R> type, Map<String, Object>... fields) {
        Map<String, Object> all = new HashMap<>();
        for (Map<String, Object> some : fields) {
            all.putAll(some);
        }
        return type.cast(RecordType.of(type).create(all));
    }

    static ItemRequest item(
            String name, String sku, String supplierId, String price, String category, Map<String, Object> more) {
        return request(
                ItemRequest.class,
                more,
                Map.of(
                        "name",
                        name,
                        "sku",
                        sku,
                        "supplierId",
                        supplierId,
                        "price",
                        new BigDecimal(price),
                        "category",
                        category));
    }

    /** A purchase, or a sale. */
    static MovementBatch trade(String sku, int change, String reference, Map<String, Object> place) {
        return new MovementBatch(List.of(request(
                MovementRequest.class,
                place,
                Map.of(
                        "sku",
                        sku,
                        "change",
                        Quantity.of(change),
                        "reason",
                        change > 0 ? Reason.PURCHASE : Reason.SOLD,
                        "reference",
                        reference))));
    }
}
