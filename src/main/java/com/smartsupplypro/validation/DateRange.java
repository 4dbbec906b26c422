package com.smartsupplypro.validation;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;

@Explained("{start} must not be after {end}.")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = DateRange.Check.class)
public @interface DateRange {
    String start() default "startDate";

    String end() default "endDate";

    /** A report covers at most this many years; 0 is no limit. */
    int maxYears() default 10;

    String message() default "{validation.range.reversed}";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** A request that stands for a stretch of time. */
    interface Ranged {
        Interval interval(BusinessCalendar calendar);
    }

    @RequiredArgsConstructor
    class Check implements ConstraintValidator<DateRange, Ranged> {
        private final BusinessCalendar calendar;
        private String start = "";
        private int maxYears;

        @Override
        public void initialize(DateRange range) {
            start = range.start();
            maxYears = range.maxYears();
        }

        @Override
        public boolean isValid(Ranged request, ConstraintValidatorContext context) {
            Interval interval = request.interval(calendar);
            if (interval.isEmpty()) {
                return Verdict.rejectField(context, start, context.getDefaultConstraintMessageTemplate());
            }
            LocalDate lastAllowed = calendar.dayOf(interval.from()).plusYears(maxYears);
            return maxYears == 0
                    || !calendar.dayOf(interval.until().minusMillis(1)).isAfter(lastAllowed)
                    || Verdict.rejectField(context, start, "{error.limit.range}");
        }
    }
}
