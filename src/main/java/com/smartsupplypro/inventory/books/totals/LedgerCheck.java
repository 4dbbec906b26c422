package com.smartsupplypro.inventory.books.totals;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Recomputes every stored balance and total from the entries' changes. */
@Service
@RequiredArgsConstructor
class LedgerCheck {
    private static final int MOST_PROBLEMS = 100;
    private static final int DAYS_AT_ONCE = 30;

    private final JdbcClient jdbc;
    private final Totals totals;
    private final TotalsTable table;
    private final BusinessCalendar calendar;

    private record Sum(long quantity, BigDecimal value, long entries) {
        static final Sum NOTHING = new Sum(0, BigDecimal.ZERO, 0);

        boolean is(long otherQuantity, BigDecimal otherValue) {
            return quantity == otherQuantity && value.compareTo(otherValue) == 0;
        }
    }

    List<Message> problems() {
        return totals.read(() -> {
            List<Message> problems = new ArrayList<>();
            Consumer<Message> report = problem -> {
                if (problems.size() < MOST_PROBLEMS) {
                    problems.add(problem);
                }
            };
            checkItems(checkEntries(report), report);
            checkTotals(report);
            return problems;
        });
    }

    private Map<Long, Sum> checkEntries(Consumer<Message> report) {
        Map<Long, Sum> sums = new HashMap<>();
        new Select(jdbc, "id, item_id, quantity_change, value_change, quantity_after, value_after", "stock_entry")
                .forEachById("id", row -> {
                    Sum before = sums.getOrDefault(row.getLong(2), Sum.NOTHING);
                    Sum after = new Sum(
                            before.quantity() + row.getInt(3),
                            before.value().add(row.getBigDecimal(4)),
                            before.entries() + 1);
                    sums.put(row.getLong(2), after);
                    if (!after.is(row.getInt(5), row.getBigDecimal(6))) {
                        report.accept(Message.of(
                                "stock.check.entry",
                                Ids.ENTRY.format(row.getLong(1)),
                                row.getInt(5),
                                row.getBigDecimal(6),
                                after.quantity(),
                                after.value()));
                    }
                });
        return sums;
    }

    private void checkItems(Map<Long, Sum> sums, Consumer<Message> report) {
        new Select(jdbc, "id, quantity, stock_value, entry_count", "item").forEachById("id", row -> {
            Sum sum = Objects.requireNonNullElse(sums.remove(row.getLong(1)), Sum.NOTHING);
            if (!sum.is(row.getInt(2), row.getBigDecimal(3)) || sum.entries() != row.getLong(4)) {
                report.accept(Message.of(
                        "stock.check.item",
                        Ids.ITEM.format(row.getLong(1)),
                        row.getInt(2),
                        row.getBigDecimal(3),
                        row.getLong(4),
                        sum.quantity(),
                        sum.value(),
                        sum.entries()));
            }
        });
        sums.keySet().forEach(id -> report.accept(Message.of("stock.check.item.missing", Ids.ITEM.format(id))));
    }

    // A month at a time, which bounds the memory.
    private void checkTotals(Consumer<Message> report) {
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
                            .where(TotalsKeeper.COUNTED))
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
