package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/** Some fields of a record are required, unless another field has a value. */
@Target({ElementType.TYPE, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = RequiredUnless.Check.class)
public @interface RequiredUnless {
    Required[] required();

    String field();

    /** Any value will do, if there are none. */
    String[] isOneOf() default {};

    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @interface Required {
        String field();

        String message();
    }

    class Check implements ConstraintValidator<RequiredUnless, Object> {
        private List<Required> required = List.of();
        private String field = "";
        private List<String> exempting = List.of();

        @Override
        public void initialize(RequiredUnless constraint) {
            required = List.of(constraint.required());
            field = constraint.field();
            exempting = List.of(constraint.isOneOf());
        }

        @Override
        public boolean isValid(Object request, ConstraintValidatorContext context) {
            Object other = RecordType.valueOf(request, field);
            if (other != null && (exempting.isEmpty() || exempting.contains(other.toString()))) {
                return true;
            }
            boolean complete = true;
            for (Required each : required) {
                complete &= RecordType.valueOf(request, each.field()) != null
                        || Verdict.rejectField(context, each.field(), each.message());
            }
            return complete;
        }
    }
}
