package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.stock.counts.CountBatch;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Coherent(rule = "Has at least one movement, count, correction or landed cost.")
public record RevaluationRequest(
        @NotBlank(message = "{stock.revaluation.note.required}") @Text(max = Text.LONG, multiline = true)
        String note,

        @Size(max = 1000, message = "{error.limit.movements}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid MovementRequest> movements,

        @Size(max = 1000, message = "{error.limit.movements}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid Correction> corrections,

        @Size(max = 1000, message = "{error.limit.movements}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid LandedCost> landedCosts,

        @Size(max = 1000, message = "{error.limit.movements}") @Nullable
        List<CountBatch.@NotNull(message = "{validation.type.object}") @Valid CountRequest> counts)
        implements Coherent.Parts {

    List<MovementRequest> allMovements() {
        return Objects.requireNonNullElse(movements, List.of());
    }

    List<Correction> allCorrections() {
        return Objects.requireNonNullElse(corrections, List.of());
    }

    List<LandedCost> allLandedCosts() {
        return Objects.requireNonNullElse(landedCosts, List.of());
    }

    List<CountBatch.CountRequest> allCounts() {
        return Objects.requireNonNullElse(counts, List.of());
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return !Stream.of(allMovements(), allCorrections(), allLandedCosts(), allCounts())
                        .allMatch(List::isEmpty)
                || Verdict.rejectField(context, "corrections", "{stock.revaluation.empty}");
    }
}
