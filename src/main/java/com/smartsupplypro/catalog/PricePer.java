package com.smartsupplypro.catalog;

import com.smartsupplypro.validation.Explained;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Explained("1, 10, 100, 1000 or 10000.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = PricePer.Check.class)
public @interface PricePer {
    String message() default "{inventory.item.price.per}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<PricePer, Integer> {
        private static final Set<Integer> ALLOWED = Set.of(1, 10, 100, 1000, 10_000);

        @Override
        public boolean isValid(@Nullable Integer units, ConstraintValidatorContext context) {
            return units == null || ALLOWED.contains(units);
        }
    }
}
