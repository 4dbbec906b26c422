package com.smartsupplypro.stock.transfers;

import com.smartsupplypro.quantity.Quantity;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder
public record TransferResponse(
        String id,
        String itemId,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        Quantity quantity,
        String fromLocationId,
        String fromLocationPath,
        String toLocationId,
        String toLocationPath,

        @Schema(description = "What was picked; empty once it is voided")
        List<Picked> allocations,

        @Nullable String note,
        boolean voided,
        String createdBy,
        Instant timestamp) {
    public record Picked(String locationId, @Nullable String lot, Quantity quantity) {}
}
