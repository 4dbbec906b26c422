package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder
public record OfferResponse(
        String id,
        long version,
        String itemId,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        int decimals,
        String supplierId,
        String supplierName,
        BigDecimal unitCost,
        String currency,
        @Nullable String supplierSku,
        @Nullable Quantity packSize,
        @Nullable Quantity minimumOrder,
        @Nullable Integer leadTimeDays,
        List<PriceBreak> breaks,
        boolean preferred,
        @Nullable String packName,

        @Schema(description = "The item's. Costs here are for one unit.")
        int pricePer)
        implements Versioned {}
