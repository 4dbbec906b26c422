package com.smartsupplypro.making.builds;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.making.recipes.ItemQuantity;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Serials;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Coherent(
        rule = "Without inputs it has one output. Outputs have a share all or none, and not all 0.",
        groups = CrossField.class)
@GroupSequence({BuildRequest.class, CrossField.class})
public record BuildRequest(
        @NotEmpty(message = "{making.build.outputs.required}")
        @Size(max = ItemQuantity.MOST_LINES, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") @Valid BuildOutput> outputs,

        @Schema(description = "What was really used. If absent, the output's recipe says it.")
        @Size(max = ItemQuantity.MOST_LINES, message = "{error.limit.lines}")
        @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid BuildInput> inputs,

        @Schema(description = "Labour, energy and the like. If absent, the recipe's without inputs, else 0.")
        @Money(zeroAllowed = true, message = "{making.extra.cost.min}", tooPrecise = "{stock.landed.amount.precision}")
        @Nullable
        BigDecimal extraCost,

        @NotInFuture @Nullable Moment occurredAt,
        @Text @Nullable String reference,
        @Text(max = Text.LONG, multiline = true) @Nullable String note)
        implements Coherent.Parts {

    @NamesItem
    public record BuildInput(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{making.quantity.min}")
            Quantity quantity,

            @Text @Nullable String locationId,
            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
            List<String> serials)
            implements BuildLine {}

    @NamesItem
    public record BuildOutput(
            @Text @Nullable String itemId,
            @Text @Nullable String sku,

            @NotNull(message = "{purchasing.line.quantity.required}")
            @QuantityRange(zeroAllowed = false, message = "{making.quantity.min}")
            Quantity quantity,

            @Text @Nullable String locationId,
            @Text(max = Placement.LONGEST_LOT) @Nullable String lot,

            @Size(max = 1000, message = "{error.limit.serials}") @Serials @Nullable
            List<String> serials,

            @Nullable LocalDate expiresOn,

            @Schema(description = "Its weight in sharing the cost; its quantity, if absent")
            @Money(
                    decimals = 6,
                    zeroAllowed = true,
                    message = "{making.build.share.min}",
                    tooPrecise = "{making.build.share.precision}")
            @Nullable
            BigDecimal share)
            implements BuildLine {}

    List<BuildLine> allLines() {
        return Stream.<BuildLine>concat(outputs.stream(), inputs == null ? Stream.empty() : inputs.stream())
                .toList();
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        if (inputs == null ? outputs.size() > 1 : inputs.isEmpty()) {
            return Verdict.rejectField(
                    context,
                    "inputs",
                    inputs == null ? "{making.build.inputs.required}" : "{making.build.inputs.empty}");
        }
        List<@Nullable BigDecimal> shares =
                outputs.stream().<@Nullable BigDecimal>map(BuildOutput::share).toList();
        if (shares.stream().allMatch(Objects::isNull)) {
            return true;
        } else if (shares.contains(null)) {
            return Verdict.rejectField(
                    context, "outputs[" + shares.indexOf(null) + "].share", "{making.build.share.all}");
        }
        return shares.stream().anyMatch(share -> share != null && share.signum() > 0)
                || Verdict.rejectField(context, "outputs[0].share", "{making.build.share.zero}");
    }
}
