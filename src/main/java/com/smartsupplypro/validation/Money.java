package com.smartsupplypro.validation;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;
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

    class Check implements ConstraintValidator<Money, BigDecimal> {
        private int decimals;
        private boolean zeroAllowed;
        private boolean negativeAllowed;
        private BigDecimal max = BigDecimal.ZERO;
        private String tooPrecise = "";

        @Override
        public void initialize(Money money) {
            decimals = money.decimals();
            zeroAllowed = money.zeroAllowed();
            negativeAllowed = money.negativeAllowed();
            max = new BigDecimal(money.max());
            tooPrecise = money.tooPrecise();
        }

        @Override
        public boolean isValid(@Nullable BigDecimal amount, ConstraintValidatorContext context) {
            if (amount == null) {
                return true;
            }
            if ((amount.signum() == 0 && !zeroAllowed) || (amount.signum() < 0 && !negativeAllowed)) {
                return false;
            }
            if (amount.abs().compareTo(max) > 0) {
                return Verdict.reject(context, "{error.limit.amount}");
            }
            return amount.stripTrailingZeros().scale() <= decimals || Verdict.reject(context, tooPrecise);
        }
    }
}
