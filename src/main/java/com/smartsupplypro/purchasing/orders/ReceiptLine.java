package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.purchasing.offers.ForeignCost;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
public record ReceiptLine(
        @NotBlank(message = "{purchasing.line.item.required}") @Text
        String itemId,

        @NotNull(message = "{purchasing.line.quantity.required}")
        @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
        Quantity quantity,

        @ForeignCost @Nullable BigDecimal unitCost,

        @Schema(description = "The order's deliverToLocationId, if absent") @Text @Nullable
        String locationId,

        @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

        @Nullable LocalDate expiresOn,

        @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
        List<String> serials,

        @Schema(description = MeasuredLine.UNIT) @Text @Nullable
        String unit)
        implements MeasuredLine, NamesPlace {}
