package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import org.jspecify.annotations.Nullable;

public record StoredTransfer(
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
