package com.smartsupplypro.stock.history;

import com.smartsupplypro.ledger.history.EntryFilter;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@DateRange(maxYears = 0)
public record HistorySearch(
        @Nullable Moment startDate,
        @Nullable Moment endDate,
        @Nullable String itemId,
        @Text @Nullable String itemName,
        @Nullable String supplierId,
        @Nullable Reason reason,

        @Schema(description = "A whole email address") @Text @Nullable
        String createdBy,

        @Schema(description = "Part of the reference") @Text @Nullable
        String reference,

        @Schema(description = "The entries behind this line of the financial summary") @Nullable
        SummaryLine summaryLine,

        @Schema(description = "The entries of this kit's parts") @Nullable
        String kitId,

        @Schema(description = "The entries of one movement of a kit") @Nullable
        String kitMovementId,

        @Schema(description = "Only late entries, or none of them") @Nullable
        Boolean late,

        @Schema(description = "Part of the customer's name") @Text @Nullable
        String customer)
        implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.between(startDate, endDate);
    }

    public EntryFilter toFilter(BusinessCalendar calendar) {
        return EntryFilter.builder()
                .interval(interval(calendar))
                .itemId(Ids.ITEM.parseFilter(itemId))
                .itemName(itemName)
                .supplierId(Ids.SUPPLIER.parseFilter(supplierId))
                .reason(reason)
                .createdBy(createdBy)
                .reference(reference)
                .summaryLine(summaryLine)
                .late(late)
                .customer(customer)
                .kitId(Ids.ITEM.parseFilter(kitId))
                .kitMovementId(Ids.ENTRY.parseFilter(kitMovementId))
                .build();
    }
}
