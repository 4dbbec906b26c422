package com.smartsupplypro.making.builds;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@DateRange(maxYears = 0)
public record BuildFilter(
        @Schema(description = "Used or made") @Nullable String itemId,
        @Nullable Moment startDate,
        @Nullable Moment endDate)
        implements DateRange.Ranged {

    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.between(startDate, endDate);
    }
}
