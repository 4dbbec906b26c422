package com.smartsupplypro.selling;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.SalePrice;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Expiry;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"status", "ready", "createdBy", "createdAt"})
public record ReservationRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{stock.reservation.reference.required}") @Text
        String reference,

        @Schema(description = "With only a date, the end of that day") @Expiry @Nullable
        Moment expiresAt,

        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.movements}")
        List<@NotNull(message = "{validation.type.object}") @Valid WantedLine> lines,

        @Text @Nullable String customer,

        @Text(max = Text.LONG, multiline = true) @Nullable String address,

        @Nullable LocalDate dueOn,

        @Text(max = Text.LONG, multiline = true) @Nullable String note) {
    @NamesItem
    @JsonIgnoreProperties({"itemName", "unit", "decimals", "tracking", "fulfilled", "ready", "short", "parts"})
    public record WantedLine(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{purchasing.line.quantity.min}")
            Quantity quantity,

            @Schema(
                    description =
                            "For one unit, without tax. If absent, what the line had, or else the item's sellingPrice.")
            @SalePrice
            @Nullable
            BigDecimal salePrice)
            implements NamesItem.Reference {}
}
