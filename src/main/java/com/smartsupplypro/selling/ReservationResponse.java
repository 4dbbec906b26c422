package com.smartsupplypro.selling;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ReservationResponse(
        String id,
        long version,
        String reference,
        ReservationStatus status,
        @Nullable Instant expiresAt,
        List<ReservedLine> lines,
        String createdBy,
        Instant createdAt)
        implements Versioned {
    public record ReservedLine(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            Quantity quantity,
            Quantity fulfilled) {}
}
