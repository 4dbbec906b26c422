package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder(toBuilder = true)
public record OrderResponse(
        String id,
        long version,
        String number,
        OrderStatus status,
        String supplierId,
        String supplierName,
        @Nullable LocalDate expectedOn,
        boolean overdue,
        @Schema(description = "0 unless it is overdue") long daysLate,
        @Nullable String notes,
        @Nullable String deliverToLocationId,
        String currency,
        @Nullable BigDecimal exchangeRate,
        BigDecimal total,
        List<LineResponse> lines,
        @Nullable Instant placedAt,
        @Nullable Instant sentAt,
        @Nullable String sentTo,
        String createdBy,
        Instant createdAt,
        Instant updatedAt,

        @Schema(description = "What each revaluation has added to its receipts, oldest first")
        List<OrderLandedCost> landedCosts,

        @Schema(description = "Only in the answer to a receipt or a return: the value of its entries")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        BigDecimal bookedValue)
        implements Versioned {
    /** In the installation's currency. */
    public record OrderLandedCost(
            BigDecimal amount,
            @Nullable String note,
            Instant createdAt,
            String revaluationId,

            @Schema(description = "Where all of it is on one delivery") @Nullable
            String receiptId) {}

    @Builder
    public record LineResponse(
            String itemId,
            String itemName,
            @Nullable String sku,
            Quantity quantity,
            BigDecimal unitCost,
            Quantity received,
            BigDecimal total,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            @Nullable String supplierSku,
            Quantity returned,
            Quantity outstanding,

            @Schema(description = "False for a cost that was taken from the offer or the price")
            boolean costGiven,

            @Schema(description = "The item's. unitCost is for one unit.")
            int pricePer,

            @Nullable String packName,
            @Nullable Quantity packSize) {}

    OrderResponse having(List<EntryView> booked) {
        return toBuilder()
                .bookedValue(booked.stream()
                        .map(view -> view.entry().figures().value())
                        .reduce(Balance.NO_VALUE, BigDecimal::add))
                .build();
    }
}
