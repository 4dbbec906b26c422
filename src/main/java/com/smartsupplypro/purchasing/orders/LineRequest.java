package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({
    "itemName",
    "sku",
    "received",
    "total",
    "unit",
    "decimals",
    "tracking",
    "supplierSku",
    "returned",
    "outstanding"
})
public record LineRequest(
        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @NotNull(message = "{purchasing.line.quantity.required}")
        @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
        Quantity quantity,

        @UnitCost @Nullable BigDecimal unitCost)
        implements NamesItem.Reference {
    public static final int MOST = 500;
}
