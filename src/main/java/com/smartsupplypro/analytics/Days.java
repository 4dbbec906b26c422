package com.smartsupplypro.analytics;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.validation.DateRange;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;

@DateRange(start = "start", end = "end")
record Days(@NotNull LocalDate start, @NotNull LocalDate end) implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.days(start, end);
    }
}
