package com.smartsupplypro.inventory.books.costing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A change of quantity that is yet to be valued and booked. */
public record Movement(
        int change,
        Reason reason,
        @Nullable BigDecimal unitCost,
        @Nullable String reference,
        @Nullable String note) {
    public static Movement of(int change, Reason reason) {
        return new Movement(change, reason, null, null, null);
    }
}
