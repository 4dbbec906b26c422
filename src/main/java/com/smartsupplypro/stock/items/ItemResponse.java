package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder(toBuilder = true)
public record ItemResponse(
        String id,
        long version,
        String name,
        ItemKind kind,
        @Nullable String supplierId,
        @Nullable String supplierName,
        @Nullable BigDecimal price,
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

        @Schema(
                description =
                        "The quantity less what is expired, blocked or reserved. It may be negative. Of a kit, what its parts allow.")
        Quantity available,

        Quantity onOrder,
        @Nullable Instant lastCountedAt,
        BigDecimal totalValue,
        BigDecimal stockValue,
        @Nullable BigDecimal averageCost,
        String createdBy,
        Instant createdAt,
        Instant updatedAt,

        @Schema(description = "The attachment that is its first picture") @Nullable
        String imageId,

        Map<String, Object> fields)
        implements Versioned {
    /** Null without a price. */
    public @Nullable BigDecimal unitPrice() {
        return price == null ? null : Item.unitPrice(price, pricePer);
    }
}
