package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.Deferred;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The counts that have found no difference so far. Such a count has an entry's id,
 * and becomes that entry once a revaluation gives it a difference.
 */
@Repository
@RequiredArgsConstructor
public class CountStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    public void insert(List<ItemEntry> counts) {
        Batches.write(batches, """
                    insert into matched_count (id, item_id, occurred_at, whole_day, of_part, counted_milli, item_price, supplier_id, created_by, recorded_at, reference, note)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", counts, CountStore::row);
    }

    public void delete(long id) {
        jdbc.sql("delete from matched_count where id = ?").param(id).update();
    }

    public List<ItemEntry> ofItem(long itemId) {
        return select().where("item_id = ?", itemId).list("", CountStore::read);
    }

    /** Of all items, in their order. */
    public List<ItemEntry> all() {
        return select().list("order by occurred_at, id", CountStore::read);
    }

    /** Of those counts that are facts. */
    public @Nullable Instant lastCountOf(long itemId) {
        String counts = """
        (select occurred_at from stock_entry where item_id = ? and counted_milli is not null and not voided
        union all select occurred_at from matched_count where item_id = ?) counts""";
        return new Select(jdbc, "occurred_at", counts, itemId, itemId)
                .list("order by 1 desc limit 1", (row, n) -> Columns.instant(row, 1)).stream()
                        .findFirst()
                        .orElse(null);
    }

    private Select select() {
        return new Select(jdbc, "*", "matched_count");
    }

    private static @Nullable Object[] row(ItemEntry count) {
        Entry entry = count.entry();
        return Columns.row(
                entry.id(),
                count.itemId(),
                entry.time(),
                entry.wholeDay(),
                entry.fact().partial(),
                entry.fact().counted(),
                entry.fact().price(),
                entry.source().supplierId(),
                entry.source().createdBy(),
                entry.source().recordedAt(),
                entry.source().reference(),
                entry.source().note());
    }

    private static ItemEntry read(ResultSet row, int number) throws SQLException {
        Fact fact = Fact.of(Quantity.ZERO, Reason.STOCK_COUNT, row.getBigDecimal("item_price"))
                .withCounted(Columns.quantity(row, "counted_milli"))
                .withPartial(row.getBoolean("of_part"));
        Entry.Source source = new Entry.Source(
                row.getLong("supplier_id"),
                row.getString("reference"),
                row.getString("note"),
                row.getString("created_by"),
                Columns.instant(row, "recorded_at"),
                null);
        return new ItemEntry(
                row.getLong("item_id"),
                new Entry(
                        row.getLong("id"),
                        Columns.instant(row, "occurred_at"),
                        row.getBoolean("whole_day"),
                        false,
                        fact,
                        Figures.NONE,
                        Deferred.NONE,
                        source,
                        Sale.NONE));
    }
}
