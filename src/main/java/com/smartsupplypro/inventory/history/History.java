package com.smartsupplypro.inventory.history;

import com.smartsupplypro.inventory.EntryResponse;
import com.smartsupplypro.inventory.Reason;
import com.smartsupplypro.inventory.totals.Totals;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
public class History {
    private static final String COLUMNS = "e.*, i.name as item_name, i.sku, s.name as supplier_name, r.reversal_id";
    // Outer joins keep the entries in front, so that their index gives the order.
    private static final String FROM = """
            stock_entry e left join item i on i.id = e.item_id left join supplier s on s.id = e.supplier_id
                left join reversed_entry r on r.entry_id = e.id""";

    private final JdbcClient jdbc;
    private final Totals totals;
    private final BusinessCalendar calendar;

    EntryResponse get(String id) {
        return new Select(jdbc, COLUMNS, FROM)
                .where("e.id = ?", Ids.ENTRY.parse(id))
                .one(History::toRow)
                .orElseThrow(() -> Ids.ENTRY.notFound(id))
                .entry();
    }

    /** A deleted item still has its history. */
    public long knownItem(String id) {
        long key = Ids.ITEM.parse(id);
        if (new Select(jdbc, "id", "item").where("id = ?", key).count() == 0) {
            throw Ids.ITEM.notFound(id);
        }
        return key;
    }

    public Portion<HistoryRow> newestFirst(EntryFilter filter, @Nullable String before, int limit) {
        Select entries = select(filter);
        if (before != null) {
            Instant time = get(before).timestamp();
            entries.where(
                    "e.occurred_at <= ? and (e.occurred_at < ? or e.id < ?)", time, time, Ids.ENTRY.parse(before));
        }
        List<HistoryRow> rows = entries.list(sorting(filter).orderBy(null) + " limit " + (limit + 1), History::toRow);
        return rows.size() > limit
                ? new Portion<>(
                        rows.subList(0, limit), rows.get(limit - 1).entry().id())
                : new Portion<>(rows, null);
    }

    public Page<HistoryRow> search(EntryFilter filter, Paging paging) {
        return totals.read(() -> select(filter).page(paging, sorting(filter), History::toRow, () -> count(filter)));
    }

    /** In the order of booking, which for each item is also the order of time. */
    public void forEach(EntryFilter filter, Consumer<HistoryRow> consumer) {
        totals.read(() -> {
            select(filter).forEachById("e.id", row -> consumer.accept(toRow(row, 0)));
            return filter;
        });
    }

    private long count(EntryFilter filter) {
        return filter.isCoveredByTotals()
                ? totals.countEntries(
                        Objects.requireNonNullElse(filter.interval(), calendar.between(null, null)),
                        filter.supplierId(),
                        filter.reason(),
                        filter.createdBy())
                : filter.applyTo(new Select(jdbc, "e.id", "stock_entry e")).count();
    }

    private Select select(EntryFilter filter) {
        return filter.applyTo(new Select(jdbc, COLUMNS, FROM));
    }

    private static Sorting sorting(EntryFilter filter) {
        return new Sorting(
                Map.of(
                        "timestamp",
                        filter.timeOrder(),
                        "recordedAt",
                        "e.recorded_at",
                        "itemName",
                        "i.search_name",
                        "change",
                        "e.quantity_change",
                        "value",
                        "e.value_change",
                        "reason",
                        "e.reason",
                        "createdBy",
                        "e.created_by"),
                "timestamp,desc",
                "e.id");
    }

    private static HistoryRow toRow(ResultSet row, int number) throws SQLException {
        return new HistoryRow(
                new EntryResponse(
                        Ids.ENTRY.format(row.getLong("id")),
                        Ids.ITEM.format(row.getLong("item_id")),
                        row.getString("item_name"),
                        row.getString("sku"),
                        row.getInt("quantity_change"),
                        Reason.valueOf(row.getString("reason")),
                        row.getBigDecimal("value_change"),
                        row.getInt("quantity_after"),
                        Amounts.tidy(row.getBigDecimal("price_at_change")),
                        row.getString("reference"),
                        row.getString("note"),
                        Ids.ENTRY.formatIfAny(row.getObject("reversal_of", Long.class)),
                        Ids.ENTRY.formatIfAny(row.getObject("reversal_id", Long.class)),
                        row.getString("created_by"),
                        Columns.instant(row, "occurred_at"),
                        Columns.instant(row, "recorded_at")),
                row.getString("supplier_name"));
    }
}
