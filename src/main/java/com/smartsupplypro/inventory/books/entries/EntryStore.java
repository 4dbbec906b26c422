package com.smartsupplypro.inventory.books.entries;

import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Figures;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Vendor;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.stereotype.Repository;

/** The only code that writes entries. The caller holds their items' locks. */
@Repository
@RequiredArgsConstructor
public class EntryStore {
    private static final List<String> FIGURES = List.of(
            "quantity_change_milli",
            "value_change",
            "quantity_after_milli",
            "value_after",
            "drawn",
            "item_price",
            "cost_given");
    private static final List<String> FACTS = List.of(
            "occurred_at",
            "reason",
            "price_at_change",
            "landed_cost",
            "counted_milli",
            "whole_day",
            "voided",
            "corrected",
            "of_part");
    private static final List<String> FIXED = List.of(
            "id",
            "item_id",
            "supplier_id",
            "reference",
            "note",
            "reversal_of",
            "return_of",
            "created_by",
            "recorded_at");
    private static final String INSERT = "insert into stock_entry (" + String.join(", ", FIGURES) + ", "
            + String.join(", ", FACTS) + ", " + String.join(", ", FIXED) + ") values (?"
            + ", ?".repeat(FIGURES.size() + FACTS.size() + FIXED.size() - 1) + ")";
    private static final String UPDATE = "update stock_entry set " + String.join(" = ?, ", FIGURES) + " = ?";

    private final JdbcTemplate batches;
    private final Vendor vendor;

    private interface Binder<T> {
        void bind(PreparedStatement statement, T row) throws SQLException;
    }

    /** Drawn while the items are locked, so each item's ids rise in the order of booking. */
    public List<Long> newIds(int count) {
        return vendor.nextValues(batches, "stock_entry_seq", count);
    }

    public void insert(List<Posting> postings) {
        if (postings.isEmpty()) {
            return;
        }
        run(INSERT, postings, EntryStore::bindAll);
        batches.batchUpdate(
                "insert into uncounted_entries (first_id, last_id) values (?, ?)",
                runsOf(postings.stream()
                        .mapToLong(posting -> posting.entry().id())
                        .sorted()
                        .toArray()));
        link("insert into reversed_entry (entry_id, reversal_id) values (?, ?)", postings, Fact::reversalOf);
        link("insert into returned_entry (entry_id, return_id) values (?, ?)", postings, Fact::returnOf);
    }

    /** The caller sees to the report totals. */
    public void updateFigures(List<Entry> entries) {
        run(UPDATE + " where id = ?", entries, (update, entry) -> {
            bindFigures(update, entry);
            update.setLong(FIGURES.size() + 1, entry.id());
        });
    }

    /** The caller sees to the report totals. */
    public void updateFacts(List<Entry> entries) {
        run(UPDATE + ", " + String.join(" = ?, ", FACTS) + " = ? where id = ?", entries, EntryStore::bindUpToId);
    }

    private <T> void run(String sql, List<T> rows, Binder<T> binder) {
        if (!rows.isEmpty()) {
            batches.execute(sql, (PreparedStatementCallback<int[]>) statement -> {
                for (T row : rows) {
                    binder.bind(statement, row);
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
        }
    }

    private void link(String sql, List<Posting> postings, Function<Fact, @Nullable Long> origin) {
        run(
                sql,
                postings.stream()
                        .map(Posting::entry)
                        .filter(entry -> origin.apply(entry.fact()) != null)
                        .toList(),
                (insert, entry) -> {
                    insert.setObject(1, origin.apply(entry.fact()));
                    insert.setLong(2, entry.id());
                });
    }

    // With the item's price, since the figures of an entry from schema 1 are all that tells whether its cost was given.
    private static void bindFigures(PreparedStatement statement, Entry entry) throws SQLException {
        Figures figures = entry.figures();
        statement.setInt(1, Math.toIntExact(figures.change().milli()));
        statement.setBigDecimal(2, figures.value());
        statement.setInt(3, Math.toIntExact(figures.after().quantity().milli()));
        statement.setBigDecimal(4, figures.after().value());
        statement.setString(5, EntryRows.formatDraws(figures.draws()));
        statement.setBigDecimal(6, entry.fact().price());
        statement.setBoolean(7, entry.fact().givenCost() != null);
    }

    private static void bindUpToId(PreparedStatement statement, Entry entry) throws SQLException {
        bindFigures(statement, entry);
        Fact fact = entry.fact();
        statement.setObject(8, Columns.toJdbc(entry.time()));
        statement.setString(9, fact.reason().name());
        statement.setBigDecimal(10, fact.priceAtChange());
        statement.setBigDecimal(11, fact.landedCost().signum() == 0 ? null : fact.landedCost());
        statement.setObject(
                12,
                fact.counted() == null ? null : Math.toIntExact(fact.counted().milli()),
                Types.INTEGER);
        statement.setBoolean(13, entry.wholeDay());
        statement.setBoolean(14, fact.voided());
        statement.setBoolean(15, entry.corrected());
        statement.setBoolean(16, fact.partial());
        statement.setLong(17, entry.id());
    }

    private static void bindAll(PreparedStatement insert, Posting posting) throws SQLException {
        Entry entry = posting.entry();
        bindUpToId(insert, entry);
        insert.setLong(18, posting.itemId());
        insert.setLong(19, entry.source().supplierId());
        insert.setString(20, entry.source().reference());
        insert.setString(21, entry.source().note());
        insert.setObject(22, entry.fact().reversalOf(), Types.BIGINT);
        insert.setObject(23, entry.fact().returnOf(), Types.BIGINT);
        insert.setString(24, entry.source().createdBy());
        insert.setObject(25, Columns.toJdbc(entry.source().recordedAt()));
    }

    private static List<Object[]> runsOf(long[] ids) {
        List<Object[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ids.length; i++) {
            if (i == ids.length || ids[i] != ids[i - 1] + 1) {
                runs.add(new Object[] {ids[start], ids[i - 1]});
                start = i;
            }
        }
        return runs;
    }
}
