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
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

@Explained("Not in the future.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = NotInFuture.Check.class)
public @interface NotInFuture {
    String message() default "{validation.date.future}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<NotInFuture, Moment> {
        private final BusinessCalendar calendar;

        @Override
        public boolean isValid(@Nullable Moment moment, ConstraintValidatorContext context) {
            return moment == null || !calendar.startOf(moment).isAfter(calendar.now());
        }
    }
}
