package com.smartsupplypro.analytics;

import com.smartsupplypro.catalog.search.ItemIndex;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.lang.ref.SoftReference;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * This node's copy of how much there is of every item. Each read first brings it up to date: for new entries it reads only their items, and
 * after any other change it reads all. So no answer is ever outdated.
 */
@Component
@RequiredArgsConstructor
class ItemLevels {
    /** For more, reading all items is as quick. */
    private static final int MOST_NEW_ENTRIES = 2000;

    private static final String COLUMNS =
            "id, name, search_name, unit, supplier_id, quantity_milli, minimum_quantity_milli, entry_count, deleted, active and kind <> 'KIT'";

    private final JdbcClient jdbc;
    private final ItemIndex edits;
    private final Totals totals;
    private final BusinessCalendar calendar;

    private volatile SoftReference<@Nullable Copy> known = new SoftReference<>(null);

    /** The supplier is 0 if there is none. */
    record Level(
            long id,
            String name,
            String searchName,
            @Nullable String unit,
            long supplierId,
            Quantity quantity,
            Quantity minimum,
            long entries,
            boolean deleted,
            boolean canBeLow) {}

    /** While this stays the same, entries are only added. */
    private record Edition(long items, long revaluations) {}

    private record Copy(
            Edition edition, long entries, long lastEntry, List<Level> byName, Map<Long, Integer> positions) {}

    /** By name, with the deleted ones. Call it inside {@link Totals#read}. */
    List<Level> all() {
        Edition edition = new Edition(edits.stamp(), totals.countRevaluations());
        long entries = totals.countEntries(calendar.between(null, null), null, null, null);
        Copy copy = Optional.ofNullable(known.get())
                .filter(before -> before.edition().equals(edition))
                .flatMap(before -> withNewEntries(before, entries))
                .orElseGet(() -> readAll(edition, entries));
        known = new SoftReference<>(copy);
        return copy.byName();
    }

    /** Empty unless the entries after its last one are all that it lacks. Ids do not always commit in their order. */
    private Optional<Copy> withNewEntries(Copy before, long entries) {
        List<Map.Entry<Long, Long>> added = new Select(jdbc, "id, item_id", "stock_entry")
                .where("id > ?", before.lastEntry())
                .list("order by id limit " + MOST_NEW_ENTRIES, (row, n) -> Map.entry(row.getLong(1), row.getLong(2)));
        if (before.entries() + added.size() != entries) {
            return Optional.empty();
        } else if (added.isEmpty()) {
            return Optional.of(before);
        }
        List<Level> levels = new ArrayList<>(before.byName());
        new Select(jdbc, COLUMNS, "item")
                .listAmong(
                        "id", added.stream().map(Map.Entry::getValue).distinct().toList(), "", (row, n) -> toLevel(row))
                .forEach(level ->
                        levels.set(Objects.requireNonNull(before.positions().get(level.id())), level));
        return Optional.of(
                new Copy(before.edition(), entries, added.get(added.size() - 1).getKey(), levels, before.positions()));
    }

    private Copy readAll(Edition edition, long entries) {
        List<Level> levels = new ArrayList<>();
        new Select(jdbc, COLUMNS, "item").forEachById("id", row -> levels.add(toLevel(row)));
        levels.sort(Comparator.comparing(Level::searchName));
        Map<Long, Integer> positions = new HashMap<>();
        levels.forEach(level -> positions.put(level.id(), positions.size()));
        long lastEntry = new Select(jdbc, "max(id)", "stock_entry")
                .one((row, n) -> row.getLong(1))
                .orElseThrow();
        return new Copy(edition, entries, lastEntry, levels, positions);
    }

    private static Level toLevel(ResultSet row) throws SQLException {
        return new Level(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getLong(5),
                Columns.quantity(row, 6),
                Columns.quantity(row, 7),
                row.getLong(8),
                row.getBoolean(9),
                row.getBoolean(10) && !row.getBoolean(9));
    }
}
