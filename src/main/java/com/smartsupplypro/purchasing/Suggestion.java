package com.smartsupplypro.purchasing;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

record Suggestion(
        String itemId,
        String itemName,
        @Nullable String sku,
        String supplierId,
        String supplierName,
        Quantity onHand,
        Quantity onOrder,
        BigDecimal dailyDemand,
        @Nullable BigDecimal daysOfCover,
        Quantity suggestedQuantity,
        @Nullable String unit) {}
