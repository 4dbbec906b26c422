package com.smartsupplypro.purchasing.bills;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.purchasing.offers.CurrencyCode;
import com.smartsupplypro.purchasing.orders.ExchangeRate;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({
    "status",
    "supplierName",
    "matches",
    "effect",
    "reached",
    "lateOn",
    "countsFrom",
    "createdBy",
    "createdAt",
    "updatedAt"
})
@Coherent(rule = "Has at least one line or charge.")
public record BillRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{inventory.item.supplier.required}") @Text
        String supplierId,

        @NotBlank(message = "{purchasing.bill.number.required}") @Text
        String number,

        @NotNull(message = "{purchasing.bill.date.required}") @NotInFuture
        LocalDate date,

        @Schema(description = "The installation's, if absent") @CurrencyCode @Nullable
        String currency,

        @Schema(description = "What one unit of it is worth in the installation's currency") @ExchangeRate @Nullable
        BigDecimal exchangeRate,

        @Schema(description = "Without tax. If it is given, the lines and charges must add up to it.")
        @BillAmount
        @Nullable
        BigDecimal total,

        @Size(max = MOST_LINES, message = "{error.limit.lines}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid BillLineRequest> lines,

        @Size(max = MOST_CHARGES, message = "{error.limit.lines}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid ChargeRequest> charges)
        implements Coherent.Parts {

    public static final int MOST_LINES = 1000;
    public static final int MOST_CHARGES = 100;

    public BillRequest {
        currency = currency == null ? null : currency.toUpperCase(Locale.ROOT);
    }

    @JsonIgnoreProperties({
        "itemName",
        "itemUnit",
        "packName",
        "packSize",
        "unitKnown",
        "inPacks",
        "orderNumber",
        "barcode"
    })
    @Coherent(rule = "A quantity is at most 999,999 either way, and its amount has the same sign.")
    public record BillLineRequest(
            @Schema(description = "A draft's line may have no item yet") @Text @Nullable
            String itemId,

            @Text @Nullable String sku,

            @Text(max = Text.LONG, multiline = true) @Nullable
            String description,

            @Schema(description = "Booking remembers it in the item's offer") @Text(max = 64) @Nullable
            String supplierSku,

            @Schema(
                    description =
                            "Negative for goods that were returned. Without it, the amount changes the cost of what was billed last.")
            @QuantityRange(signed = true, message = "{purchasing.bill.quantity.max}")
            @Nullable
            Quantity quantity,

            @Schema(description = "The item's, if absent. With the offer's packName, the quantity is in packs.")
            @Text
            @Nullable
            String unit,

            @NotNull(message = "{purchasing.bill.amount.required}") @BillAmount
            BigDecimal amount,

            @Schema(description = "Matches only that order's receipts") @Text @Nullable
            String orderId,

            @Schema(description = "The receipt that it is matched to first") @Text @Nullable
            String entryId)
            implements Coherent.Parts {

        @Override
        public boolean fit(ConstraintValidatorContext context) {
            return quantity == null
                    || amount == null
                    || quantity.signum() * amount.signum() >= 0
                    || Verdict.rejectField(context, "amount", "{purchasing.bill.amount.sign}");
        }
    }

    @JsonIgnoreProperties("orderNumber")
    public record ChargeRequest(
            @NotBlank(message = "{purchasing.bill.charge.description}") @Text(max = Text.LONG, multiline = true)
            String description,

            @Schema(description = "Negative for an allowance")
            @NotNull(message = "{purchasing.bill.amount.required}")
            @BillAmount
            BigDecimal amount,

            @Schema(description = "Whether it is part of what the goods cost. Other charges never enter the books.")
            @Nullable
            Boolean landed,

            @Schema(description = "Spreads it over that order's receipts, as for a carrier's bill") @Text @Nullable
            String orderId) {}

    List<BillLineRequest> allLines() {
        return Objects.requireNonNullElse(lines, List.of());
    }

    List<ChargeRequest> allCharges() {
        return Objects.requireNonNullElse(charges, List.of());
    }

    BigDecimal sum() {
        return Stream.concat(
                        allLines().stream().map(BillLineRequest::amount),
                        allCharges().stream().map(ChargeRequest::amount))
                .reduce(Balance.NO_VALUE, BigDecimal::add);
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return !allLines().isEmpty()
                || !allCharges().isEmpty()
                || Verdict.rejectField(context, "lines", "{purchasing.bill.empty}");
    }
}
