package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.MayHaveDecimals;
import com.smartsupplypro.catalog.PricePer;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.catalog.ServiceLevel;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The same optional fields for many items. */
public record BulkChange(
        @NotEmpty(message = "{inventory.bulk.items.required}") @Size(max = 20_000, message = "{error.limit.lines}")
        List<@NotNull(message = "{purchasing.line.item.required}") String> itemIds,

        @Schema(description = "A field that is absent stays, and one that is null is cleared")
        @NotNull(message = "{inventory.bulk.fields.required}")
        @Valid
        SharedFields set) {

    /** As an item has them. */
    public record SharedFields(
            @QuantityRange @Nullable Quantity minimumQuantity,
            @QuantityRange @Nullable Quantity maximumQuantity,
            @Text @Nullable String category,

            @Text(max = Text.LONG, multiline = true) @Nullable
            String notes,

            @Nullable Boolean active,
            @Text(max = ItemRequest.LONGEST_UNIT) @Nullable String unit,

            @Min(value = 0, message = "{validation.number.min}")
            @Max(value = Quantity.DECIMALS, message = "{validation.number.max}")
            @Nullable
            Integer decimals,

            @PricePer @Nullable Integer pricePer,

            @Money(zeroAllowed = true, message = "{inventory.item.selling.price.min}") @Nullable
            BigDecimal sellingPrice,

            @Nullable CostingMethod costing,
            @Text @Nullable String homeLocationId,
            @Nullable Tracking tracking,
            @ServiceLevel @Nullable BigDecimal serviceLevel)
            implements MayHaveDecimals {}

    public record BulkResult(
            @Schema(description = "The items that were not so already")
            int updated) {}
}
