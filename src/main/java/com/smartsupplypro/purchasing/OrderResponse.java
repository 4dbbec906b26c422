package com.smartsupplypro.purchasing;

import com.smartsupplypro.web.Versioned;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record OrderResponse(
        String id,
        long version,
        String number,
        OrderStatus status,
        String supplierId,
        String supplierName,
        @Nullable LocalDate expectedOn,
        boolean overdue,
        @Nullable String notes,
        BigDecimal total,
        List<LineResponse> lines,
        @Nullable Instant placedAt,
        String createdBy,
        Instant createdAt,
        Instant updatedAt)
        implements Versioned {
    public record LineResponse(
            String itemId,
            String itemName,
            @Nullable String sku,
            int quantity,
            BigDecimal unitCost,
            int received,
            BigDecimal total) {}
}
