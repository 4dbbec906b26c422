package com.smartsupplypro.analytics;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.validation.DateRange;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;

@DateRange(start = "from", end = "to")
public record FiscalPeriod(@NotNull LocalDate from, @NotNull LocalDate to) implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.days(from, to);
    }
}
