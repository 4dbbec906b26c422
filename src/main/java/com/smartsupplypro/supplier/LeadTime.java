package com.smartsupplypro.supplier;

import com.smartsupplypro.validation.Explained;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

@Explained("Whole days, from {min} to {max}.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = LeadTime.Check.class)
public @interface LeadTime {
    int min();

    int max();

    String message() default "{inventory.supplier.lead.time.range}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<LeadTime, Integer> {
        private int min;
        private int max;

        @Override
        public void initialize(LeadTime leadTime) {
            min = leadTime.min();
            max = leadTime.max();
        }

        @Override
        public boolean isValid(@Nullable Integer days, ConstraintValidatorContext context) {
            return days == null || (days >= min && days <= max);
        }
    }
}
