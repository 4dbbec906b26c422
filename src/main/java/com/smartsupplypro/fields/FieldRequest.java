package com.smartsupplypro.fields;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Coherent;
import com.smartsupplypro.validation.CrossField;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.validation.Verdict;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.GroupSequence;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"createdBy", "createdAt"})
@Coherent(
        rule =
                "Only a CHOICE has choices, all different. Only a TEXT or a NUMBER has min and max, and min is not above max.",
        groups = CrossField.class)
@GroupSequence({FieldRequest.class, CrossField.class})
record FieldRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotNull(message = "{inventory.field.owner.required}")
        FieldOwner on,

        @Schema(description = "Its name in JSON, in a search and in an export")
        @NotBlank(message = "{inventory.field.key.format}")
        @Pattern(regexp = "[A-Za-z][A-Za-z0-9_-]{0,39}", message = "{inventory.field.key.format}")
        String key,

        @NotBlank(message = "{inventory.field.label.required}") @Text
        String label,

        @NotNull(message = "{inventory.field.type.required}")
        FieldType type,

        @Schema(description = "Of a new record, and of a PUT that names fields") @Nullable
        Boolean required,

        @Nullable Boolean unique,

        @Schema(description = "The lowest number, or the fewest characters of a text")
        @Money(
                decimals = FieldDefinition.DECIMALS,
                zeroAllowed = true,
                negativeAllowed = true,
                max = FieldDefinition.LARGEST,
                tooPrecise = "{inventory.field.bound.precision}")
        @Nullable
        BigDecimal min,

        @Schema(description = "The highest number, or the most characters of a text")
        @Money(
                decimals = FieldDefinition.DECIMALS,
                zeroAllowed = true,
                negativeAllowed = true,
                max = FieldDefinition.LARGEST,
                tooPrecise = "{inventory.field.bound.precision}")
        @Nullable
        BigDecimal max,

        @Size(max = 200, message = "{error.limit.choices}") @Choices @Nullable
        List<String> choices)
        implements Coherent.Parts {
    FieldRequest {
        required = Boolean.TRUE.equals(required);
        unique = Boolean.TRUE.equals(unique);
        min = Amounts.shortest(min);
        max = Amounts.shortest(max);
        choices = choices == null || choices.isEmpty() ? null : choices;
    }

    @Override
    public boolean fit(ConstraintValidatorContext context) {
        boolean sound = fitsType("min", min, context);
        sound &= fitsType("max", max, context);
        sound &= choicesFit(context);
        BigDecimal highest = max == null && type == FieldType.TEXT ? BigDecimal.valueOf(Text.SHORT) : max;
        return sound
                && (min == null
                        || highest == null
                        || min.compareTo(highest) <= 0
                        || Verdict.rejectField(
                                context,
                                "max",
                                max == null
                                        ? "{inventory.field.bounds.default}"
                                        : "{inventory.field.bounds.reversed}"));
    }

    private boolean fitsType(String name, @Nullable BigDecimal bound, ConstraintValidatorContext context) {
        if (bound == null || type == FieldType.NUMBER) {
            return true;
        } else if (type != FieldType.TEXT) {
            return Verdict.rejectField(context, name, "{inventory.field.bounds.type}");
        }
        return (bound.scale() <= 0
                        && bound.signum() >= (name.equals("max") ? 1 : 0)
                        && bound.compareTo(BigDecimal.valueOf(Text.LONG)) <= 0)
                || Verdict.rejectField(context, name, "{inventory.field.bounds.length}");
    }

    private boolean choicesFit(ConstraintValidatorContext context) {
        if (choices == null) {
            return type != FieldType.CHOICE
                    || Verdict.rejectField(context, "choices", "{inventory.field.choices.required}");
        }
        return type == FieldType.CHOICE || Verdict.rejectField(context, "choices", "{inventory.field.choices.type}");
    }
}
