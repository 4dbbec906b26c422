package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.entries.Walk;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads what has come into stock, and when any last went out. */
@Component
@RequiredArgsConstructor
public class Arrivals {
    private static final String STANDS =
            "not exists (select 1 from reversed_entry r left join stock_entry v on v.id = r.reversal_id where r.entry_id = e.id and v.occurred_at < ?)";

    private final JdbcClient jdbc;

    /** A write-down has no quantity, and its {@code unitValue}. */
    public record Arrival(
            Position position,
            long itemId,
            Balance goods,
            @Nullable BigDecimal unitValue) {}

    /** With the write-downs, and each item's in the order of time. Without what was reversed by the interval's end, and what a merge has moved. */
    public List<Arrival> within(Interval interval) {
        Set<Long> reversed = new HashSet<>(
                new Select(jdbc, "r.entry_id", "reversed_entry r left join stock_entry v on v.id = r.reversal_id")
                        .where("(v.occurred_at < ?) is true", interval.until())
                        .list("", (row, n) -> row.getLong(1)));
        List<Arrival> found = new ArrayList<>();
        for (Reason reason : Reason.values()) {
            if (reason == Reason.WRITE_DOWN || (reason != Reason.MERGED && reason.allows(Quantity.MOST))) {
                Supplier<Select> entries = () -> new Select(
                                jdbc,
                                "e.occurred_at, e.id, e.item_id, e.quantity_change_milli, e.value_change, e.price_at_change",
                                "stock_entry e")
                        .where(
                                "e.reason = '" + reason + "' and e.occurred_at < ? and e.reversal_of is null",
                                interval.until())
                        .where(
                                reason == Reason.WRITE_DOWN
                                        ? "e.id + 0 > 0 and not e.voided"
                                        : "e.quantity_change_milli > 0");
                RowMapper<Arrival> read = (row, n) -> new Arrival(
                        new Position(Columns.instant(row, 1), row.getLong(2)),
                        row.getLong(3),
                        new Balance(Columns.quantity(row, 4), row.getBigDecimal(5)),
                        reason == Reason.WRITE_DOWN ? row.getBigDecimal(6) : null);
                new Walk<>(
                                new Walk.Rows<>(entries, "e.reason, e.occurred_at, e.id", read, Arrival::position),
                                Position.startOf(interval.from()))
                        .forEachRemaining(found::add);
            }
        }
        found.removeIf(arrival -> reversed.contains(arrival.position().id()));
        found.sort(Comparator.comparing(Arrival::position));
        return found;
    }

    /** For each item whose stock a merge had moved before this time, the items that it had gone into. */
    public Map<Long, Set<Long>> mergedInto(Instant until) {
        Map<Long, Set<Long>> heirs = new HashMap<>();
        new Select(
                        jdbc,
                        "p.item_id, o.item_id",
                        "build b left join build_entry p on p.build_id = b.id left join build_entry o on o.build_id = b.id")
                .where("b.of_merge and b.occurred_at < ? and not p.is_output and o.is_output", until)
                .list("order by b.id desc", (row, n) -> Map.entry(row.getLong(1), row.getLong(2)))
                .forEach(merge -> heirs.put(
                        merge.getKey(),
                        Stream.concat(
                                        Stream.of(merge.getValue()),
                                        heirs.getOrDefault(merge.getValue(), Set.of()).stream())
                                .collect(Collectors.toSet())));
        return heirs;
    }

    /** When each item was last sold or used before this time, for those that ever were. */
    public Map<Long, Instant> lastOut(Collection<Long> itemIds, Instant until) {
        return last(itemIds, until, "< 0", Reason::isDemand);
    }

    /** The same for stock that was bought, made or first entered. */
    public Map<Long, Instant> lastIn(Collection<Long> itemIds, Instant until) {
        return last(
                itemIds,
                until,
                "> 0",
                EnumSet.of(Reason.INITIAL_STOCK, Reason.PURCHASE, Reason.BUILD_OUTPUT)::contains);
    }

    private Map<Long, Instant> last(Collection<Long> itemIds, Instant until, String sign, Predicate<Reason> counts) {
        String last =
                "(select e.occurred_at from stock_entry e where e.item_id = i.id and e.occurred_at < ? and e.quantity_change_milli "
                        + sign + " and (" + Reason.among(counts) + ") is true and " + STANDS
                        + " order by e.item_id desc, e.occurred_at desc, e.id desc limit 1)";
        Map<Long, Instant> times = new HashMap<>();
        new Select(jdbc, "i.id, " + last, "item i")
                .withColumnValues(until, until)
                .mapAmong("i.id", itemIds, "", (row, n) -> Optional.ofNullable(Columns.instantIfAny(row, 2)))
                .forEach((id, time) -> time.ifPresent(found -> times.put(id, found)));
        return times;
    }
}
