package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads demand from the ledger, and from the sales that were imported from before it. What is used up in-house counts as sold. A reversed sale never happened, whenever it was reversed. What a merged item sold counts for its survivor. */
@Component
@RequiredArgsConstructor
class Sales {
    // One query for each: after a list of values, H2 would not use the time in the index.
    private static final List<Reason> REASONS =
            Stream.of(Reason.values()).filter(Reason::isDemand).toList();
    private static final String ENTRIES = "stock_entry e";
    private static final String REVERSED = "reversed_entry r left join stock_entry e on e.id = r.entry_id";
    private static final String RETURNED =
            "returned_entry x left join stock_entry e on e.id = x.entry_id left join stock_entry b on b.id = x.return_id";
    // H2 copies a longer result to a temporary file.
    private static final Duration AT_ONCE = Duration.ofDays(15);
    private static final int FEW_ITEMS = 1000;

    private final JdbcClient jdbc;
    private final PastSales past;
    private final EarlierSales earlier;
    private final MergedItems merges;
    private final BusinessCalendar calendar;

    /** By item, in the days that end today. */
    Map<Long, Quantity> totalsOfLast(int days, @Nullable Long itemId) {
        LocalDate first = calendar.today().minusDays(days - 1L);
        Interval interval = calendar.between(Moment.of(first), null);
        DailySales mixed = new DailySales(days);
        addImported(mixed, itemId == null ? null : List.of(itemId), first, calendar.today());
        Map<Long, Quantity> sold = new HashMap<>();
        Map<Long, Long> survivors = merges.all();
        Interval unsummed = interval;
        if (itemId == null && mixed.itemsWithImported().isEmpty()) {
            Interval before = calendar.days(first, calendar.today().minusDays(1));
            earlier.within(before, () -> sumsIn(before))
                    .forEach((id, sum) -> sold.merge(survivors.getOrDefault(id, id), sum, Quantity::plus));
            unsummed = new Interval(before.until(), interval.until());
        }
        RowCallbackHandler add = row -> {
            long id = survivors.getOrDefault(row.getLong(1), row.getLong(1));
            if (mixed.itemsWithImported().contains(id)) {
                mixed.add(
                        id,
                        Math.min(days - 1, indexOf(calendar.dayOf(Columns.instant(row, 2)), first)),
                        row.getLong(3));
            } else {
                sold.merge(id, Columns.quantity(row, 3), Quantity::plus);
            }
        };
        String itemAndTime = "e.item_id, e.occurred_at, ";
        Stream.concat(
                        sales(itemAndTime + "-e.quantity_change_milli", ENTRIES, unsummed),
                        sales(itemAndTime + "e.quantity_change_milli", REVERSED, interval))
                .map(select -> itemId == null
                        ? select
                        : select.drivenBy(
                                "e.item_id = any(?)",
                                withMerged(List.of(itemId), survivors).toArray(Long[]::new)))
                .forEach(select -> select.forEach(add));
        mixed.itemsWithImported().forEach(id -> sold.put(id, mixed.totalOf(id)));
        return sold;
    }

    /** Of at least these items, in the days that end with {@code last}. What had come back of a sale by then is no demand. */
    DailySales until(LocalDate last, int days, List<Long> itemIds) {
        DailySales sales = new DailySales(days);
        if (itemIds.isEmpty()) {
            return sales;
        }
        LocalDate first = last.minusDays(days - 1L);
        Interval interval = calendar.days(first, last);
        ToIntFunction<Instant> dayIndex = calendar.dayIndexIn(interval);
        Map<Long, Long> survivors = merges.all();
        RowCallbackHandler add = row -> sales.add(
                survivors.getOrDefault(row.getLong(1), row.getLong(1)),
                dayIndex.applyAsInt(Columns.instant(row, 2)),
                row.getLong(3));
        String itemAndTime = "e.item_id, e.occurred_at, ";
        if (itemIds.size() <= FEW_ITEMS) {
            sales(itemAndTime + "-e.quantity_change_milli", ENTRIES, interval)
                    .forEach(select -> select.drivenBy(
                                    "e.item_id = any(?)",
                                    withMerged(itemIds, survivors).toArray(Long[]::new))
                            .forEach(add));
        } else {
            for (Interval portion : interval.portions(AT_ONCE)) {
                sales(itemAndTime + "-e.quantity_change_milli", ENTRIES, portion)
                        .forEach(select -> select.forEach(add));
            }
        }
        sales(itemAndTime + "e.quantity_change_milli", REVERSED, interval).forEach(select -> select.forEach(add));
        sales(itemAndTime + "-b.quantity_change_milli", RETURNED, interval)
                .forEach(select -> select.where(
                                "b.occurred_at < ? and not exists (select 1 from reversed_entry r where r.entry_id = b.id)",
                                interval.until())
                        .forEach(add));
        addImported(sales, itemIds.size() <= FEW_ITEMS ? itemIds : null, first, last);
        return sales;
    }

    Optional<LocalDate> firstDay() {
        return Stream.concat(
                        firstDays("e.reason, e.occurred_at"),
                        Stream.ofNullable(past.summary(null).firstDay()))
                .min(Comparator.naturalOrder());
    }

    Optional<LocalDate> lastDay() {
        return Stream.concat(
                        firstDays("e.reason desc, e.occurred_at desc"),
                        Stream.ofNullable(past.summary(null).lastDay()))
                .max(Comparator.naturalOrder());
    }

    /** Of the booked sales, for those of the items that have one. */
    Map<Long, LocalDate> firstDaysOf(List<Long> itemIds) {
        Map<Long, Long> survivors = merges.all();
        return new Select(jdbc, "e.item_id, min(e.occurred_at)", ENTRIES)
                        .where("(" + Reason.among(Reason::isDemand) + ") is true")
                        .where(
                                "e.quantity_change_milli < 0 and not exists (select 1 from reversed_entry r where r.entry_id = e.id)")
                        .mapAmong(
                                "e.item_id",
                                withMerged(itemIds, survivors),
                                "group by e.item_id",
                                (row, n) -> calendar.dayOf(Columns.instant(row, 2)))
                        .entrySet()
                        .stream()
                        .collect(Collectors.toMap(
                                first -> survivors.getOrDefault(first.getKey(), first.getKey()),
                                Map.Entry::getValue,
                                (one, other) -> one.isBefore(other) ? one : other));
    }

    private Map<Long, Quantity> sumsIn(Interval days) {
        Map<Long, Quantity> sums = new HashMap<>();
        sales("e.item_id, -e.quantity_change_milli", ENTRIES, days)
                .forEach(select ->
                        select.forEach(row -> sums.merge(row.getLong(1), Columns.quantity(row, 2), Quantity::plus)));
        return sums;
    }

    private static List<Long> withMerged(List<Long> itemIds, Map<Long, Long> survivors) {
        Set<Long> wanted = new HashSet<>(itemIds);
        return Stream.concat(
                        itemIds.stream(), survivors.keySet().stream().filter(id -> wanted.contains(survivors.get(id))))
                .toList();
    }

    private void addImported(DailySales sales, @Nullable List<Long> itemIds, LocalDate first, LocalDate last) {
        past.forEach(
                itemIds,
                first,
                last,
                sale -> sales.addImported(
                        sale.itemId(),
                        indexOf(sale.day(), first),
                        sale.quantity().milli()));
    }

    private static int indexOf(LocalDate day, LocalDate first) {
        return (int) ChronoUnit.DAYS.between(first, day);
    }

    private Stream<LocalDate> firstDays(String order) {
        return sales("e.occurred_at", ENTRIES)
                .flatMap(select ->
                        select
                                .list(
                                        "order by " + order + " limit 1",
                                        (row, n) -> calendar.dayOf(Columns.instant(row, 1)))
                                .stream());
    }

    private Stream<Select> sales(String columns, String from, Interval interval) {
        return sales(columns, from).map(select -> select.within("e.occurred_at", interval));
    }

    private Stream<Select> sales(String columns, String from) {
        return REASONS.stream()
                .map(reason -> new Select(jdbc, columns, from)
                        .where("e.reason = '" + reason + "' and e.quantity_change_milli < 0"));
    }
}
