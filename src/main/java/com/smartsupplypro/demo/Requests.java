package com.smartsupplypro.demo;

import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.validation.RecordType;
import java.math.BigDecimal;
import java.util.HashMap;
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
}
