package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.storage.Select;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
@RequiredArgsConstructor
class TotalsTable {
    private static final String COLUMNS =
            "supplier_id, booked_on, reason, created_by, in_quantity_milli, in_value, out_quantity_milli, out_value, entries, nil_entries, stocked_items";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** From the first day up to, but without, the second. */
    Map<TotalKey, Flow> read(long supplierId, LocalDate from, LocalDate until) {
        Map<TotalKey, Flow> totals = new LinkedHashMap<>();
        between(COLUMNS, supplierId, from, until)
                .forEach(row -> totals.put(
                        new TotalKey(
                                row.getLong(1),
                                row.getObject(2, LocalDate.class),
                                Reason.valueOf(row.getString(3)),
                                row.getString(4)),
                        Flow.read(row, 5)));
        return totals;
    }

    Select between(String columns, long supplierId, @Nullable LocalDate from, LocalDate until) {
        return new Select(jdbc, columns, "daily_total")
                .where("supplier_id = ?", supplierId)
                .where("booked_on >= ?", from)
                .where("booked_on < ?", until);
    }

    /** The caller holds the totals' lock, so no row appears between the update and the insert. */
    void add(Map<TotalKey, Flow> additions) {
        List<Object[]> rows = additions.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(TotalKey.AS_STORED))
                .map(total -> row(total.getKey(), total.getValue()))
                .toList();
        int[] updated = batches.batchUpdate("""
                update daily_total set in_quantity_milli = in_quantity_milli + ?, in_value = in_value + ?,
                    out_quantity_milli = out_quantity_milli + ?, out_value = out_value + ?, entries = entries + ?,
                    nil_entries = nil_entries + ?, stocked_items = stocked_items + ?
                where supplier_id = ? and booked_on = ? and reason = ? and created_by = ?""", rows);
        batches.batchUpdate(
                """
                insert into daily_total (in_quantity_milli, in_value, out_quantity_milli, out_value, entries, nil_entries,
                    stocked_items, supplier_id, booked_on, reason, created_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                IntStream.range(0, rows.size())
                        .filter(i -> updated[i] == 0)
                        .mapToObj(rows::get)
                        .toList());
        additions.forEach((key, flow) -> {
            if (flow.entries() < 0) {
                batches.update(
                        "delete from daily_total where supplier_id = ? and booked_on = ? and entries = 0",
                        key.supplierId(),
                        key.day());
            }
        });
    }

    boolean isEmpty() {
        return !new Select(jdbc, "1", "daily_total").exists();
    }

    void clear() {
        batches.update("delete from daily_total");
    }

    private static Object[] row(TotalKey key, Flow flow) {
        return new Object[] {
            flow.inQuantity().milli(),
            flow.inValue(),
            flow.outQuantity().milli(),
            flow.outValue(),
            flow.entries(),
            flow.nilEntries(),
            flow.stockedItems(),
            key.supplierId(),
            key.day(),
            key.reason().name(),
            key.createdBy()
        };
    }
}
