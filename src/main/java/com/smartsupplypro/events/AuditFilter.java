package com.smartsupplypro.events;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@DateRange(maxYears = 0)
record AuditFilter(
        @Size(max = 100, message = "{error.limit.lines}") @Nullable
        List<@KnownType String> type,

        @Text @Nullable String resourceId,

        @Schema(description = "Part of a user's email or name") @Text @Nullable
        String actor,

        @Nullable Moment startDate,
        @Nullable Moment endDate)
        implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.between(startDate, endDate);
    }
}
