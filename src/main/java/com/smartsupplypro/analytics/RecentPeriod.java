package com.smartsupplypro.analytics;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import org.jspecify.annotations.Nullable;

/** The last 30 days, unless told otherwise. */
@DateRange
public record RecentPeriod(
        @Nullable Moment startDate, @Nullable Moment endDate) implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.recent(startDate, endDate);
    }
}
