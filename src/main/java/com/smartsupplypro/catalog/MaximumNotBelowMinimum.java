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
import java.util.Objects;

@Explained("maximumQuantity must not be below minimumQuantity.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = MaximumNotBelowMinimum.Check.class)
@interface MaximumNotBelowMinimum {
    String message() default "{inventory.item.maximum.below.minimum}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<MaximumNotBelowMinimum, ItemRequest> {
        @Override
        public boolean isValid(ItemRequest item, ConstraintValidatorContext context) {
            Quantity maximum = item.maximumQuantity();
            return maximum == null
                    || !Objects.requireNonNull(item.minimumQuantity()).exceeds(maximum)
                    || Verdict.rejectField(context, "maximumQuantity", context.getDefaultConstraintMessageTemplate());
        }
    }
}
