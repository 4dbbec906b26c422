package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder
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
        Instant updatedAt)
        implements Versioned {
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
            Quantity outstanding) {}
}
