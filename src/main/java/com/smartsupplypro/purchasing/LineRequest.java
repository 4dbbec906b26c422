package com.smartsupplypro.purchasing;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.inventory.catalog.Quantity;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"itemName", "sku", "received", "total"})
public record LineRequest(
        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @NotNull(message = "{purchasing.line.quantity.required}")
        @Min(value = 1, message = "{purchasing.line.quantity.min}")
        @Max(value = Quantity.MOST, message = "{inventory.item.quantity.max}")
        Integer quantity,

        @UnitCost @Nullable BigDecimal unitCost) {
    static final int MOST = 500;
}
