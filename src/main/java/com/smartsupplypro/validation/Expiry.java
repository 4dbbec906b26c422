package com.smartsupplypro.validation;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Instant;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

@Explained("Before the end of the year 9999 in UTC.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Expiry.Check.class)
public @interface Expiry {
    String message() default "{error.limit.time}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<Expiry, Moment> {
        private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999Z");

        private final BusinessCalendar calendar;

        @Override
        public boolean isValid(@Nullable Moment moment, ConstraintValidatorContext context) {
            return moment == null || !calendar.endOf(moment).isAfter(LAST);
        }
    }
}
