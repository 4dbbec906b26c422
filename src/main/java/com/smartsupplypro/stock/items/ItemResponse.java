package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder
public record ItemResponse(
        String id,
        long version,
        String name,
        String supplierId,
        String supplierName,
        BigDecimal price,
        Quantity quantity,
        Quantity minimumQuantity,
        @Nullable Quantity maximumQuantity,
        @Nullable String sku,
        @Nullable String barcode,
        List<ItemCode> codes,
        @Nullable String category,
        @Nullable String notes,
        boolean active,
        @Nullable String unit,
        int decimals,
        int pricePer,
        @Nullable BigDecimal sellingPrice,
        CostingMethod costing,
        @Nullable String homeLocationId,
        Tracking tracking,
        @Nullable BigDecimal serviceLevel,
        @Schema(description = "What open reservations hold") Quantity reserved,

        @Schema(description = "The quantity less what is expired, blocked or reserved. It may be negative.")
        Quantity available,

        Quantity onOrder,
        @Nullable Instant lastCountedAt,
        BigDecimal totalValue,
        BigDecimal stockValue,
        @Nullable BigDecimal averageCost,
        String createdBy,
        Instant createdAt,
        Instant updatedAt)
        implements Versioned {}
