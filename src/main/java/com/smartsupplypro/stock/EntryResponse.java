package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record EntryResponse(
        String id,
        String itemId,
        String itemName,
        @Nullable String sku,
        Quantity change,
        Reason reason,
        BigDecimal value,
        Quantity quantityAfter,
        BigDecimal priceAtChange,
        @Nullable String reference,
        @Nullable String note,
        @Nullable String reversalOf,

        @Schema(description = "The entry that has reversed this one") @Nullable
        String reversedBy,

        String createdBy,
        Instant timestamp,
        Instant recordedAt,
        @Nullable String unit,

        @Schema(description = "What a unit of a receipt cost, without landed costs") @Nullable
        BigDecimal unitCost,

        BigDecimal landedCost,

        @Schema(description = "What a count found") @Nullable
        Quantity counted,

        @Nullable String returnOf,

        @Schema(description = "The order that this is a receipt of") @Nullable
        String orderId,

        boolean voided,

        @Schema(description = "Whether a revaluation has changed its facts")
        boolean corrected,

        @Schema(description = "Where its stock was taken or put, in the order of picking")
        List<EntryAllocation> allocations,

        @Nullable String buildId,

        @Schema(description = "The kit that it is a part of") @Nullable
        String kitId,

        @Schema(description = "The same on all entries of one movement of a kit") @Nullable
        String kitMovementId,

        @Schema(description = "How many kits that movement was of") @Nullable
        Quantity kitQuantity,

        @Schema(description = "What bills have added to a receipt's cost as received")
        BigDecimal billedDifference,

        @Schema(description = "Of a write-down: the most that a unit is worth after it") @Nullable
        BigDecimal unitValue,

        @Schema(description = "It stands for what entries of closed days would have moved by")
        boolean late,

        @Schema(description = "For one unit, without tax. On the part of a kit, for one kit.") @Nullable
        BigDecimal salePrice,

        @Nullable String customer,

        @Schema(description = "Negative for a return, and null without a price") @Nullable
        BigDecimal revenue) {

    public record EntryAllocation(
            String locationId,
            @Nullable String lot,

            @Schema(description = "Positive in the entry's direction")
            Quantity quantity,

            @Schema(description = "Signed as an entry's change")
            Quantity change) {}
}
