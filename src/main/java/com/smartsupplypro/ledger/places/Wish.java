package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How much a request wants of which spots, and the field that names its lots. */
public record Wish(Map<Reach, Quantity> parts, String lotField) {
    public static Wish of(Reach reach, Quantity quantity) {
        return new Wish(Map.of(reach, quantity), "lot");
    }

    /** Without any lots, it is the whole quantity of whichever lot. */
    public static Wish of(@Nullable Long location, Map<Long, Quantity> lots, Quantity whole, String lotField) {
        Map<Reach, Quantity> parts = new LinkedHashMap<>();
        lots.forEach((lot, quantity) -> parts.put(new Reach(lot, location), quantity));
        return new Wish(parts.isEmpty() ? Map.of(new Reach(null, location), whole) : parts, lotField);
    }

    Quantity quantity() {
        return Quantity.sum(parts.values().stream());
    }
}
