package com.smartsupplypro.making.recipes;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Text;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/** So much of an item. It reads back a line of a recipe's answer. */
@NamesItem
@JsonIgnoreProperties({"itemName", "unit", "decimals", "tracking", "kind", "hasRecipe", "available", "unitCost", "cost"
})
public record ItemQuantity(
        @Text @Nullable String itemId,
        @Text @Nullable String sku,

        @NotNull(message = "{purchasing.line.quantity.required}")
        @QuantityRange(zeroAllowed = false, message = "{making.quantity.min}")
        Quantity quantity)
        implements NamesItem.Reference {
    public static final int MOST_LINES = 1000;
}
