package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.quantity.Quantity;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record Suggestion(
        String itemId,
        String itemName,
        @Nullable String sku,
        String supplierId,
        String supplierName,
        @Schema(description = "What is available") Quantity onHand,
        Quantity onOrder,
        BigDecimal dailyDemand,
        @Nullable BigDecimal daysOfCover,
        Quantity suggestedQuantity,
        @Nullable String unit,
        Quantity reorderPoint,
        int leadTimeDays,
        BigDecimal unitCost,
        String currency,
        BigDecimal total,
        @Nullable Quantity packSize,
        @Nullable Quantity minimumOrder) {}
