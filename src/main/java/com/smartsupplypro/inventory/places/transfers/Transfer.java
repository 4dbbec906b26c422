package com.smartsupplypro.inventory.places.transfers;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import org.jspecify.annotations.Nullable;

public record Transfer(
        Position position,
        long itemId,
        long from,
        long to,
        Quantity quantity,
        @Nullable String note,
        boolean voided,
        String createdBy) {
    public long id() {
        return position.id();
    }
}
