package com.smartsupplypro.making.recipes;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.MayHaveDecimals;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Money;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"id", "itemName", "unitCost", "buildable"})
public record RecipeRequest(
        @Nullable Long version,

        @Schema(description = "How many units the lines make; 1, if absent")
        @QuantityRange(zeroAllowed = false, message = "{making.quantity.min}")
        @Nullable
        Quantity yield,

        @Schema(description = "Labour, energy and the like, for that many")
        @Money(zeroAllowed = true, message = "{making.extra.cost.min}", tooPrecise = "{stock.landed.amount.precision}")
        @Nullable
        BigDecimal extraCost,

        @NotEmpty(message = "{making.recipe.lines.required}")
        @Size(max = ItemQuantity.MOST_LINES, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid ItemQuantity> lines)
        implements MayHaveDecimals {}
