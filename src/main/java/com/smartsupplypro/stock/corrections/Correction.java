package com.smartsupplypro.stock.corrections;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.SalePrice;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.UnitCost;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Coherent(
        rule = "Voids its entry, transfer or build, or changes at least one fact of its entry or build.",
        groups = CrossField.class)
@GroupSequence({Correction.class, CrossField.class})
public record Correction(
        @Text @Nullable String entryId,

        @Text @Nullable String transferId,

        @Nullable Quantity change,

        @Schema(description = "For a count, in place of change") @QuantityRange @Nullable
        Quantity counted,

        @UnitCost @Nullable BigDecimal unitCost,
        @NotInFuture @Nullable Moment occurredAt,
        @Nullable Reason reason,
        @JsonProperty("void") @Nullable Boolean voids,
        @Text @Nullable String buildId,

        @Schema(description = "Of a build")
        @Money(zeroAllowed = true, message = "{making.extra.cost.min}", tooPrecise = "{stock.landed.amount.precision}")
        @Nullable
        BigDecimal extraCost,

        @Schema(description = "It can be corrected in closed days too, as the customer can") @SalePrice @Nullable
        BigDecimal salePrice,

        @Text @Nullable String customer)
        implements Coherent.Parts {

    boolean isVoiding() {
        return Boolean.TRUE.equals(voids);
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        boolean changes = Stream.of(change, counted, unitCost, occurredAt, reason, extraCost, salePrice, customer)
                .anyMatch(Objects::nonNull);
        if (buildId != null) {
            return fitsBuild(context) && isOneThing(changes, "buildId", context);
        }
        if (extraCost != null) {
            return Verdict.rejectField(context, "extraCost", "{stock.correction.extra.cost}");
        }
        if (reason != null && reason.isOfBuild()) {
            return Verdict.rejectField(context, "reason", "{stock.movement.reason.build}");
        }
        if ((entryId == null) == (transferId == null)) {
            return Verdict.rejectField(
                    context,
                    "entryId",
                    entryId == null ? "{stock.correction.entry.required}" : "{stock.correction.entry.or.transfer}");
        }
        if (transferId != null && !isVoiding()) {
            return Verdict.rejectField(context, "void", "{stock.transfer.only.void}");
        }
        return isOneThing(changes, "entryId", context);
    }

    /** Whether it changes the quantity, and nothing else. */
    boolean onlyResizes() {
        return !isVoiding()
                && Stream.of(counted, unitCost, occurredAt, reason, salePrice, customer)
                        .allMatch(Objects::isNull);
    }

    private boolean fitsBuild(ConstraintValidatorContext context) {
        return Stream.of(entryId, transferId, change, counted, unitCost, reason, salePrice, customer)
                        .allMatch(Objects::isNull)
                || Verdict.rejectField(context, "buildId", "{stock.correction.build.fields}");
    }

    private boolean isOneThing(boolean changes, String subject, ConstraintValidatorContext context) {
        if (isVoiding()) {
            return !changes || Verdict.rejectField(context, "void", "{stock.correction.void.alone}");
        }
        return changes || Verdict.rejectField(context, subject, "{stock.correction.empty}");
    }
}
