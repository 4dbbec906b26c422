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
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Explained("A probability from 0.5 to 0.999, with at most four decimals.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ServiceLevel.Check.class)
public @interface ServiceLevel {
    String message() default "{inventory.item.service.level}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<ServiceLevel, BigDecimal> {
        private static final BigDecimal LOWEST = new BigDecimal("0.5");
        private static final BigDecimal HIGHEST = new BigDecimal("0.999");

        @Override
        public boolean isValid(@Nullable BigDecimal level, ConstraintValidatorContext context) {
            return level == null
                    || (level.compareTo(LOWEST) >= 0
                            && level.compareTo(HIGHEST) <= 0
                            && level.stripTrailingZeros().scale() <= 4);
        }
    }
}
