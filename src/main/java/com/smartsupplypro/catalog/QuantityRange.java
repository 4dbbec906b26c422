package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Explained;
import com.smartsupplypro.validation.Verdict;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

@Explained("Up to 999999, with no more decimals than its item has.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = QuantityRange.Check.class)
public @interface QuantityRange {
    String message() default "{inventory.item.quantity.min}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    boolean zeroAllowed() default true;

    class Check implements ConstraintValidator<QuantityRange, Quantity> {
        private int lowestSign;

        @Override
        public void initialize(QuantityRange range) {
            lowestSign = range.zeroAllowed() ? 0 : 1;
        }

        @Override
        public boolean isValid(@Nullable Quantity quantity, ConstraintValidatorContext context) {
            return quantity == null
                    || (quantity.signum() >= lowestSign
                            && (!quantity.exceeds(Quantity.MOST)
                                    || Verdict.reject(context, "{inventory.item.quantity.max}")));
        }
    }
}
