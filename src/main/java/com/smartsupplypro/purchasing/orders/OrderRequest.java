package com.smartsupplypro.purchasing.orders;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.purchasing.offers.CurrencyCode;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({
    "number",
    "status",
    "total",
    "supplierName",
    "overdue",
    "placedAt",
    "createdBy",
    "createdAt",
    "updatedAt",
    "daysLate",
    "sentAt",
    "sentTo",
    "landedCosts",
    "bookedValue"
})
@Coherent(rule = "Each item appears on one line only.")
public record OrderRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{inventory.item.supplier.required}") @Text
        String supplierId,

        @Nullable LocalDate expectedOn,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes,

        @NotEmpty(message = "{validation.list.empty}") @Size(max = LineRequest.MOST, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid LineRequest> lines,

        @Schema(description = "Where receipts go that name no location") @Text @Nullable
        String deliverToLocationId,

        @Schema(description = "The installation's, if absent") @CurrencyCode @Nullable
        String currency,

        @Schema(description = "What one unit of it is worth in the installation's currency") @ExchangeRate @Nullable
        BigDecimal exchangeRate)
        implements Coherent.Parts {
    public OrderRequest {
        currency = currency == null ? null : currency.toUpperCase(Locale.ROOT);
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return MeasuredLine.areDistinct(lines, context);
    }
}
