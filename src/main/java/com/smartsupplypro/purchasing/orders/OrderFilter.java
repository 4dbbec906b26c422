package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@DateRange(maxYears = 0)
public record OrderFilter(
        @Nullable OrderStatus status,
        @Nullable String supplierId,
        @Nullable Boolean overdue,

        @Schema(description = "Part of the number or of a delivery note") @Text @Nullable
        String q,

        @Nullable String itemId,

        @Schema(description = "A draft, or placed and not yet complete") @Nullable
        Boolean open,

        @Schema(description = "When it was placed, or else drafted") @Nullable
        Moment startDate,

        @Nullable Moment endDate)
        implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.between(startDate, endDate);
    }
}
