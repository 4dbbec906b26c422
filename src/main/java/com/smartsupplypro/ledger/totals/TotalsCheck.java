package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Recomputes the report totals from the entries. */
@Component
@RequiredArgsConstructor
public class TotalsCheck {
    private static final int DAYS_AT_ONCE = 30;

    private final JdbcClient jdbc;
    private final TotalsTable table;
    private final BusinessCalendar calendar;

    // A month at a time, which bounds the memory.
    public void check(Consumer<Message> report) {
        List<Long> suppliers = jdbc.sql("select distinct supplier_id from daily_total")
                .query(Long.class)
                .list();
        SortedSet<LocalDate> days = new TreeSet<>(jdbc.sql("select distinct booked_on from daily_total")
                .query(LocalDate.class)
                .list());
        for (LocalDate from = nextDay(LocalDate.of(1, 1, 1), days);
                from != null;
                from = nextDay(from.plusDays(DAYS_AT_ONCE), days)) {
            LocalDate until = from.plusDays(DAYS_AT_ONCE);
            Map<TotalKey, Flow> wanted = new Tally(calendar.zone())
                    .add(Tally.entries(jdbc)
                            .within("e.occurred_at", calendar.days(from, until.minusDays(1)))
                            .where(TotalsCounter.COUNTED))
                    .totals();
            for (long supplier : suppliers) {
                table.read(supplier, from, until).forEach((key, stored) -> {
                    if (!stored.equals(wanted.remove(key))) {
                        report.accept(wrongTotal(key));
                    }
                });
            }
            wanted.keySet().forEach(key -> report.accept(wrongTotal(key)));
        }
    }

    /** The first day from this one on that has an entry or a total. */
    private @Nullable LocalDate nextDay(LocalDate from, SortedSet<LocalDate> daysWithTotals) {
        Optional<LocalDate> withEntry = new Select(jdbc, "occurred_at", "stock_entry")
                        .where("occurred_at >= ?", calendar.startOf(from))
                        .list(
                                "order by occurred_at limit 1",
                                (row, n) -> calendar.dayOf(Columns.instant(row, "occurred_at")))
                        .stream()
                        .findFirst();
        return Stream.concat(
                        withEntry.stream(),
                        daysWithTotals.tailSet(from).stream().limit(1))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static Message wrongTotal(TotalKey key) {
        Object supplier = key.supplierId() == TotalKey.ALL_SUPPLIERS
                ? Message.of("stock.check.all.suppliers")
                : Ids.SUPPLIER.format(key.supplierId());
        return Message.of("stock.check.total", key.day(), key.reason(), supplier);
    }
}
