package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Explained("An amount up to {max}, with at most {decimals} decimals.")
@Target({ElementType.FIELD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Money.Check.class)
public @interface Money {
    String MOST = "9999999.99";

    int decimals() default 2;

    boolean zeroAllowed() default false;

    boolean negativeAllowed() default false;

    String max() default MOST;

    /** For an amount that is too low. */
    String message() default "{inventory.item.price.min}";

    String tooPrecise() default "{inventory.item.price.precision}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check extends RuleCheck<Money, BigDecimal> {
        private boolean zeroAllowed;

        @Override
        public List<Rule> rulesOf(Money constraint) {
            BigDecimal max = new BigDecimal(constraint.max());
            Rule least = constraint.zeroAllowed()
                    ? Rule.minimum(0, constraint.message())
                    : Rule.above(0, constraint.message());
            return List.of(
                    constraint.negativeAllowed() ? Rule.minimum(max.negate(), "{error.limit.amount}") : least,
                    Rule.maximum(max, "{error.limit.amount}"),
                    Rule.decimals(constraint.decimals(), constraint.tooPrecise()));
        }

        @Override
        public void initialize(Money constraint) {
            super.initialize(constraint);
            zeroAllowed = constraint.zeroAllowed();
        }

        /** No keyword can leave the zero out of a range. */
        @Override
        public boolean isValid(@Nullable BigDecimal amount, ConstraintValidatorContext context) {
            return (zeroAllowed || amount == null || amount.signum() != 0) && super.isValid(amount, context);
        }
    }
}
