package com.smartsupplypro.selling.margins;

import com.smartsupplypro.catalog.search.ItemIndex;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * This node's memory of what each day has earned in each category. A day is summed anew unless it has as many entries, and as many
 * revaluations that reach it, as when it was last summed, and no item has changed its category. So no answer is ever outdated.
 */
@Component
@RequiredArgsConstructor
class DailyEarnings {
    private final JdbcClient jdbc;
    private final Totals totals;
    private final ItemIndex items;
    private final SalesSums sums;
    private final BusinessCalendar calendar;
    private volatile Categories categories =
            new Categories(null, Map.of(), new ConcurrentHashMap<>(), new AtomicReference<>(List.of()));

    /** {@code days} were summed under these categories. */
    private record Categories(
            @Nullable Long stamp,
            Map<Long, String> byItem,
            Map<LocalDate, Day> days,
            AtomicReference<List<Instant>> revaluedSince) {}

    private record Day(long entries, long revaluations, Map<String, Earnings> byCategory) {}

    /** Inside {@link Totals#read}. Items without a category are under the empty name. */
    Map<LocalDate, Map<String, Earnings>> within(Interval interval) {
        Categories known = currentCategories();
        List<Instant> revalued = currentRevaluations(known.revaluedSince());
        Map<LocalDate, Long> entries = new TreeMap<>();
        sums.lateTimes(interval).forEach(time -> entries.put(calendar.dayOf(time), 0L));
        totals.within(interval, null).forEach((key, flow) -> {
            if (SalesSums.REASONS.contains(key.reason())) {
                entries.merge(key.day(), flow.entries(), Long::sum);
            }
        });
        Map<LocalDate, Map<String, Earnings>> days = new TreeMap<>();
        int reaching = 0;
        for (Map.Entry<LocalDate, Long> each : entries.entrySet()) {
            Interval whole = calendar.days(each.getKey(), each.getKey());
            while (reaching < revalued.size() && revalued.get(reaching).isBefore(whole.until())) {
                reaching++;
            }
            Day day = known.days().get(each.getKey());
            if (day == null || day.entries() != each.getValue() || day.revaluations() != reaching) {
                day = new Day(each.getValue(), reaching, sum(whole, known));
                known.days().put(each.getKey(), day);
            }
            days.put(each.getKey(), day.byCategory());
        }
        return days;
    }

    private Map<String, Earnings> sum(Interval day, Categories known) {
        return Map.copyOf(sums.byItem(day).entrySet().stream()
                .collect(Collectors.toMap(
                        item -> Objects.requireNonNull(known.byItem().get(item.getKey())),
                        Map.Entry::getValue,
                        Earnings::plus)));
    }

    /** Every change of an item changes the search stamp. Most leave the categories of the known items as they are. */
    private Categories currentCategories() {
        Categories known = categories;
        Long stamp = items.stamp();
        if (stamp.equals(known.stamp())) {
            return known;
        }
        Map<Long, String> byItem = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        new Select(
                        jdbc,
                        "i.id, coalesce(case when m.item_id is null then i.category else s.category end, '')",
                        "item i left join item_merge m on m.item_id = i.id left join item s on s.id = m.survivor_id")
                .forEachById(
                        "i.id",
                        row -> byItem.put(row.getLong(1), names.computeIfAbsent(row.getString(2), name -> name)));
        Categories current = new Categories(
                stamp,
                byItem,
                new ConcurrentHashMap<>(
                        byItem.entrySet().containsAll(known.byItem().entrySet()) ? known.days() : Map.of()),
                new AtomicReference<>(List.of()));
        categories = current;
        return current;
    }

    /** In their order. */
    private List<Instant> currentRevaluations(AtomicReference<List<Instant>> kept) {
        List<Instant> known = Objects.requireNonNull(kept.get());
        if (totals.countRevaluations() != known.size()) {
            known = new Select(jdbc, "since", "revaluation")
                            .list("", (row, n) -> Objects.requireNonNullElse(Columns.instantIfAny(row, 1), Instant.MAX))
                            .stream()
                            .sorted()
                            .toList();
            kept.set(known);
        }
        return known;
    }
}
