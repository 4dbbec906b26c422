package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RecipeResponse(
        @Schema(description = "Its product's") String id,
        long version,
        String itemName,
        Quantity yield,
        BigDecimal extraCost,

        @Schema(description = "Of one unit, through all levels, at each bought part's average cost or else its price")
        BigDecimal unitCost,

        @Schema(description = "How many units the available stock of these lines allows")
        Quantity buildable,

        List<RecipePart> lines)
        implements Versioned {

    public record RecipePart(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            int decimals,
            Tracking tracking,
            ItemKind kind,
            Quantity quantity,

            @Schema(description = "Whether it is made, and its cost is its own recipe's")
            boolean hasRecipe,

            Quantity available,
            BigDecimal unitCost,
            @Schema(description = "Of the line's quantity") BigDecimal cost) {}
}
