package com.smartsupplypro.inventory;

import com.smartsupplypro.web.Versioned;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record ItemResponse(
        String id,
        long version,
        String name,
        String supplierId,
        String supplierName,
        BigDecimal price,
        int quantity,
        int minimumQuantity,
        @Nullable Integer maximumQuantity,
        @Nullable String sku,
        @Nullable String barcode,
        @Nullable String category,
        @Nullable String notes,
        boolean active,
        BigDecimal totalValue,
        BigDecimal stockValue,
        @Nullable BigDecimal averageCost,
        String createdBy,
        Instant createdAt,
        Instant updatedAt)
        implements Versioned {}
