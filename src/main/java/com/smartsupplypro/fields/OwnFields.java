package com.smartsupplypro.fields;

import com.smartsupplypro.validation.Verdict;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Holds values to the fields that this store has defined. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(OwnFields.Several.class)
@Constraint(validatedBy = OwnFields.Check.class)
public @interface OwnFields {
    FieldOwner on();

    /** Looks for the required ones, instead of at those that are given. */
    boolean required() default false;

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @Target(ElementType.FIELD)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        OwnFields[] value();
    }

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<OwnFields, Map<String, @Nullable Object>> {
        private final FieldDirectory fields;
        private FieldOwner owner = FieldOwner.ITEM;
        private boolean required;

        @Override
        public void initialize(OwnFields constraint) {
            owner = constraint.on();
            required = constraint.required();
        }

        @Override
        public boolean isValid(@Nullable Map<String, @Nullable Object> values, ConstraintValidatorContext context) {
            if (required) {
                return Verdict.listing(context, FieldValues.missingIn(values, fields.of(owner)));
            }
            return values == null || Verdict.listing(context, FieldValues.faultsOf(values, fields.of(owner)));
        }
    }
}
