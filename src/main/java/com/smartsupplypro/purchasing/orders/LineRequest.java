package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.purchasing.offers.ForeignCost;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({
    "itemName",
    "sku",
    "received",
    "total",
    "decimals",
    "tracking",
    "supplierSku",
    "returned",
    "outstanding",
    "costGiven",
    "pricePer",
    "packName",
    "packSize"
})
public record LineRequest(
        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @NotNull(message = "{purchasing.line.quantity.required}")
        @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
        Quantity quantity,

        @ForeignCost @Nullable BigDecimal unitCost,

        @Schema(description = MeasuredLine.UNIT) @Text @Nullable
        String unit)
        implements MeasuredLine {
    public static final int MOST = 500;

    public LineRequest(String itemId, Quantity quantity, @Nullable BigDecimal unitCost) {
        this(itemId, quantity, unitCost, null);
    }
}
