package com.smartsupplypro.analytics;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.history.EntryFilter;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.DateRange;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Portion;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.lang.reflect.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

@DateRange
record StockUpdateQuery(
        @Nullable Moment startDate,
        @Nullable Moment endDate,
        @Text @Nullable String itemName,
        @Nullable String supplierId,
        @Text @Nullable String createdBy,
        @Nullable Quantity minChange,
        @Nullable Quantity maxChange,

        @Min(value = 1, message = "{validation.number.min}")
        @Max(value = Portion.LARGEST, message = "{validation.number.max}")
        @Nullable
        Integer limit,

        @Schema(description = "Continues after this entry; see the Link header") @Nullable
        String before)
        implements DateRange.Ranged {
    @Override
    public Interval interval(BusinessCalendar calendar) {
        return calendar.recent(startDate, endDate);
    }

    EntryFilter toFilter(BusinessCalendar calendar) {
        if (minChange != null && maxChange != null && minChange.exceeds(maxChange)) {
            throw InvalidRequestException.inField("minChange", Message.of("validation.change.range.reversed"));
        }
        return EntryFilter.builder()
                .interval(interval(calendar))
                .itemName(itemName)
                .supplierId(Ids.SUPPLIER.parseFilter(supplierId))
                .createdBy(createdBy)
                .minChange(minChange)
                .maxChange(maxChange)
                .build();
    }

    /** The same query as a GET. */
    UriComponentsBuilder at(String path) {
        UriComponentsBuilder address = UriComponentsBuilder.fromPath(path);
        for (Field field : RecordType.of(StockUpdateQuery.class).fields()) {
            address.queryParamIfPresent(
                    field.getName(),
                    Optional.ofNullable(ReflectionUtils.getField(field, this))
                            .map(value -> UriUtils.encode(value.toString(), UTF_8)));
        }
        return address;
    }
}
