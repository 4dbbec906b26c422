package com.smartsupplypro.purchasing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

record Suggestion(
        String itemId,
        String itemName,
        @Nullable String sku,
        String supplierId,
        String supplierName,
        int onHand,
        long onOrder,
        BigDecimal dailyDemand,
        @Nullable BigDecimal daysOfCover,
        int suggestedQuantity) {}
