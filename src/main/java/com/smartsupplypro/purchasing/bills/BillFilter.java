package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@DateRange(maxYears = 0)
public record BillFilter(
        @Nullable String supplierId,
        @Nullable BillStatus status,

        @Schema(description = "Part of the number or of the supplier's name") @Text @Nullable
        String q,

        @Schema(description = "The bills that have reached this receipt") @Nullable
        String entryId,

        @Schema(description = "The bills that name this order, or have reached one of its receipts") @Nullable
        String orderId,

        @Schema(description = "The bill's date") @Nullable Moment startDate,
        @Nullable Moment endDate)
        implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.between(startDate, endDate);
    }
}
