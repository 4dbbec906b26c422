package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Sums of the ledger over time. Use the queries inside {@link #read}. */
@Component
@RequiredArgsConstructor
public class Totals {
    private static final String SUMS =
            "coalesce(sum(in_quantity_milli), 0), coalesce(sum(in_value), 0), coalesce(sum(out_quantity_milli), 0), coalesce(sum(out_value), 0), coalesce(sum(entries), 0), coalesce(sum(nil_entries), 0), coalesce(sum(stocked_items), 0)";

    private final TotalsCounter counter;
    private final TotalsTable table;
    private final Snapshots snapshots;
    private final NamedItems namedItems;
    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    /** The work sees one state of the store, with every write that has been answered. */
    public <T> T read(Supplier<T> work) {
        counter.catchUpIfFarBehind();
        return snapshots.read(work);
    }

    /** The same for work that looks at the stored totals themselves. */
    public <T> T readCounted(Supplier<T> work) {
        counter.catchUp();
        return snapshots.read(work);
    }

    public Flow before(LocalDate day, @Nullable Long supplierId) {
        Flow counted = table.between(SUMS, keyOf(supplierId), null, day)
                .one((row, n) -> Flow.read(row, 1))
                .orElseThrow();
        return uncounted(supplierId, LocalDate.MIN, day).values().stream().reduce(Flow.NONE.plus(counted), Flow::plus);
    }

    /** Whole days come from the totals, and only the hours before and after them from the entries. */
    public Map<TotalKey, Flow> within(Interval interval, @Nullable Long supplierId) {
        Split split = split(interval);
        Map<TotalKey, Flow> flows = table.read(keyOf(supplierId), split.firstDay(), split.untilDay());
        uncounted(supplierId, split.firstDay(), split.untilDay())
                .forEach((key, flow) -> flows.merge(key, flow, Flow::plus));
        split.rest()
                .forEach(part ->
                        ofEntries(part, supplierId, null).forEach((key, flow) -> flows.merge(key, flow, Flow::plus)));
        return flows;
    }

    /** Totals know no items, so this reads the entries of those whose name matches. */
    public Map<TotalKey, Flow> ofEntries(Interval interval, @Nullable Long supplierId, @Nullable String itemName) {
        return new Tally(calendar.zone())
                .add(namedItems.narrow(entries(interval, supplierId), itemName))
                .bySupplier();
    }

    /** Revaluations are only ever added. While their number stays the same, no stored entry has other figures. */
    public long countRevaluations() {
        return new Select(jdbc, "id", "revaluation").count();
    }

    /** Everybody who has booked. */
    public List<String> people() {
        List<String> counted = new Select(jdbc, "distinct created_by", "daily_total")
                .where("supplier_id = ?", TotalKey.ALL_SUPPLIERS)
                .list("", (row, n) -> row.getString(1));
        return Stream.concat(
                        counted.stream(),
                        uncounted(null, LocalDate.MIN, LocalDate.MAX).keySet().stream()
                                .map(TotalKey::createdBy))
                .distinct()
                .sorted()
                .toList();
    }

    public long countEntries(
            Interval interval, @Nullable Long supplierId, @Nullable Reason reason, @Nullable String user) {
        Split split = split(interval);
        long inWholeDays = table.between(
                        "coalesce(sum(entries), 0)", keyOf(supplierId), split.firstDay(), split.untilDay())
                .where("reason = ?", reason)
                .where("lower(created_by) = lower(?)", user)
                .one((row, n) -> row.getLong(1))
                .orElseThrow();
        Interval days = new Interval(calendar.startOf(split.firstDay()), calendar.startOf(split.untilDay()));
        UnaryOperator<Select> narrowed =
                entries -> entries.where("e.reason = ?", reason).where("lower(e.created_by) = lower(?)", user);
        Stream<Select> uncounted = Uncounted.read(jdbc).among(() -> narrowed.apply(entries(days, supplierId)));
        return inWholeDays
                + Stream.concat(uncounted, split.rest().stream().map(part -> narrowed.apply(entries(part, supplierId))))
                        .mapToLong(Select::count)
                        .sum();
    }

    /** What the stored totals of these days still lack. */
    private Map<TotalKey, Flow> uncounted(@Nullable Long supplierId, LocalDate from, LocalDate until) {
        Tally tally = new Tally(calendar.zone());
        Uncounted.read(jdbc).among(() -> Tally.entries(jdbc)).forEach(tally::add);
        Map<TotalKey, Flow> flows = tally.totals();
        flows.keySet()
                .removeIf(key -> key.supplierId() != keyOf(supplierId)
                        || key.day().isBefore(from)
                        || !key.day().isBefore(until));
        return flows;
    }

    private record Split(LocalDate firstDay, LocalDate untilDay, List<Interval> rest) {}

    private Split split(Interval interval) {
        LocalDate first = calendar.dayOf(interval.from().minusMillis(1)).plusDays(1);
        LocalDate until = calendar.dayOf(interval.until());
        if (!first.isBefore(until)) {
            return new Split(first, first, List.of(interval));
        }
        return new Split(
                first,
                until,
                Stream.of(
                                new Interval(interval.from(), calendar.startOf(first)),
                                new Interval(calendar.startOf(until), interval.until()))
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private Select entries(Interval interval, @Nullable Long supplierId) {
        return Tally.entries(jdbc).within("e.occurred_at", interval).where("e.supplier_id = ?", supplierId);
    }

    private static long keyOf(@Nullable Long supplierId) {
        return supplierId == null ? TotalKey.ALL_SUPPLIERS : supplierId;
    }
}
