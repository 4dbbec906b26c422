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
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

@Explained("Not in the future.")
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {NotInFuture.Check.class, NotInFuture.DayCheck.class})
public @interface NotInFuture {
    String message() default "{validation.date.future}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<NotInFuture, Moment> {
        private final BusinessCalendar calendar;

        @Override
        public boolean isValid(@Nullable Moment moment, ConstraintValidatorContext context) {
            if (moment == null) {
                return true;
            }
            // An offset can move it out of the years that a report can name.
            Instant time = calendar.startOf(moment);
            return calendar.dayOf(time).getYear() < Moment.FIRST_YEAR
                    ? Verdict.reject(context, "{error.limit.time.early}")
                    : !time.isAfter(calendar.now());
        }
    }

    @RequiredArgsConstructor
    class DayCheck implements ConstraintValidator<NotInFuture, LocalDate> {
        private final BusinessCalendar calendar;

        @Override
        public boolean isValid(@Nullable LocalDate day, ConstraintValidatorContext context) {
            return day == null || !day.isAfter(calendar.today());
        }
    }
}
