package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads what closed days keep out of their entries' values. */
@Component
@RequiredArgsConstructor
public class DeferredValues {
    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    /** {@code moves} says for each month by how much its entries would change, late ones included. */
    public record Reopening(Set<Long> itemIds, SortedMap<YearMonth, Map<Reason, Flow>> moves) {}

    /** Of the closed days from {@code first} on. {@code firstOpen} follows the last of them. */
    public Reopening from(LocalDate first, LocalDate firstOpen) {
        Reopening found = new Reopening(new TreeSet<>(), new TreeMap<>());
        Instant end = calendar.startOf(firstOpen);
        new Select(
                        jdbc,
                        "e.item_id, e.occurred_at, e.reason, " + SummaryLine.IS_INBOUND + ", e.deferred_value",
                        "stock_entry e")
                .where("e.occurred_at >= ? and e.occurred_at <= ?", calendar.startOf(first), end)
                .where("e.deferred_value is not null or e.deferred_after is not null")
                .forEach(row -> {
                    found.itemIds().add(row.getLong(1));
                    BigDecimal value = row.getBigDecimal(5);
                    if (value != null) {
                        Reason reason = Reason.valueOf(row.getString(3));
                        Flow flow = Flow.ofEntry(
                                reason, new Balance(Quantity.ZERO, value), Quantity.ZERO, row.getBoolean(4));
                        Instant time = Columns.instant(row, 2);
                        if (time.isBefore(end)) {
                            add(found, calendar.dayOf(time), reason, flow);
                        }
                        // What these days do not take up belongs to those that stay closed, and is booked late on the
                        // first.
                        add(found, first, reason, flow.negate());
                    }
                });
        return found;
    }

    private static void add(Reopening found, LocalDate day, Reason reason, Flow flow) {
        found.moves()
                .computeIfAbsent(YearMonth.from(day), month -> new EnumMap<>(Reason.class))
                .merge(reason, flow, Flow::plus);
    }
}
