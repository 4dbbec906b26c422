package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Coherent(rule = "Names its receipts by entryIds, or else by orderId or receiptId.", groups = CrossField.class)
@GroupSequence({LandedCost.class, CrossField.class})
public record LandedCost(
        @Schema(description = "Freight or duty; negative for a rebate")
        @NotNull(message = "{stock.landed.amount.required}")
        @Money(
                negativeAllowed = true,
                message = "{stock.landed.amount.zero}",
                tooPrecise = "{stock.landed.amount.precision}")
        BigDecimal amount,

        @NotNull(message = "{stock.landed.by.required}") Basis by,

        @Size(max = 1000, message = "{error.limit.movements}") @Nullable
        List<@NotNull(message = "{stock.correction.entry.required}") String> entryIds,

        @Text @Nullable String orderId,

        @Schema(description = "One delivery of an order") @Text @Nullable
        String receiptId)
        implements Coherent.Parts {

    public enum Basis {
        VALUE,
        QUANTITY
    }

    List<String> allEntryIds() {
        return Objects.requireNonNullElse(entryIds, List.of());
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        if (allEntryIds().isEmpty() == (orderId == null && receiptId == null)) {
            return Verdict.rejectField(context, "entryIds", "{stock.landed.receipts.required}");
        }
        return new HashSet<>(allEntryIds()).size() == allEntryIds().size()
                || Verdict.rejectField(context, "entryIds", "{stock.correction.repeated}");
    }
}
