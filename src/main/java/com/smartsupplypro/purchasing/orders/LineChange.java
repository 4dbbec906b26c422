package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.purchasing.offers.ForeignCost;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Changes the line of its item, or adds one. What it leaves out stays. */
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
record LineChange(
        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @Schema(description = "0 removes the line") @QuantityRange @Nullable
        Quantity quantity,

        @ForeignCost @Nullable BigDecimal unitCost,

        @Schema(description = MeasuredLine.UNIT) @Text @Nullable
        String unit)
        implements MeasuredLine {}
