package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.Text;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Coherent(rule = "Each item appears on one line only.")
record OrderPatch(
        @Nullable Long version,
        @Nullable LocalDate expectedOn,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes,

        @Size(max = LineRequest.MOST, message = "{error.limit.lines}") @Nullable
        List<@NotNull(message = "{validation.type.object}") @Valid LineChange> lines)
        implements Coherent.Parts {
    List<LineChange> allLines() {
        return Objects.requireNonNullElse(lines, List.of());
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        return MeasuredLine.areDistinct(lines, context);
    }
}
