package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Explained("{rule}")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Coherent.Check.class)
public @interface Coherent {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** For the API documentation. */
    String rule();

    /** A request that knows which of its fields go together. */
    interface Parts {
        /** Rejects the field to fix through {@link Verdict}. */
        boolean fit(ConstraintValidatorContext context);
    }

    class Check implements ConstraintValidator<Coherent, Parts> {
        @Override
        public boolean isValid(Parts parts, ConstraintValidatorContext context) {
            return parts.fit(context);
        }
    }
}
