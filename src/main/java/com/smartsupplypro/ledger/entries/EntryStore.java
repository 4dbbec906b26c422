package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Vendor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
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

    /** Drawn while the items are locked, so each item's ids rise in the order of booking. */
    public List<Long> newIds(int count) {
        return vendor.nextValues(batches, "stock_entry_seq", count);
    }

    public void insert(List<ItemEntry> postings) {
        if (postings.isEmpty()) {
            return;
        }
        Batches.write(
                batches,
                INSERT,
                postings.stream().<@Nullable Object[]>map(EntryStore::valuesOf).toList());
        Batches.write(
                batches,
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
        Batches.write(
                batches,
                UPDATE + " where id = ?",
                entries.stream()
                        .<@Nullable Object[]>map(entry -> joined(figuresOf(entry), entry.id()))
                        .toList());
    }

    /** The caller sees to the report totals. */
    public void updateFacts(List<Entry> entries) {
        Batches.write(
                batches,
                UPDATE + ", " + String.join(" = ?, ", FACTS) + " = ? where id = ?",
                entries.stream()
                        .<@Nullable Object[]>map(EntryStore::valuesUpToId)
                        .toList());
    }

    private void link(String sql, List<ItemEntry> postings, Function<Fact, @Nullable Long> origin) {
        Batches.write(
                batches,
                sql,
                postings.stream()
                        .map(ItemEntry::entry)
                        .filter(entry -> origin.apply(entry.fact()) != null)
                        .<@Nullable Object[]>map(entry -> Columns.row(origin.apply(entry.fact()), entry.id()))
                        .toList());
    }

    // With the item's price, since the figures of an entry from schema 1 are all that tells whether its cost was given.
    private static @Nullable Object[] figuresOf(Entry entry) {
        Figures figures = entry.figures();
        return new @Nullable Object[] {
            figures.change(),
            figures.value(),
            figures.after().quantity(),
            figures.after().value(),
            EntryRows.formatDraws(figures.draws()),
            entry.fact().price(),
            entry.fact().givenCost() != null
        };
    }

    private static @Nullable Object[] valuesUpToId(Entry entry) {
        Fact fact = entry.fact();
        return joined(
                figuresOf(entry),
                entry.time(),
                fact.reason(),
                fact.priceAtChange(),
                fact.landedCost().signum() == 0 ? null : fact.landedCost(),
                fact.counted(),
                entry.wholeDay(),
                fact.voided(),
                entry.corrected(),
                fact.partial(),
                entry.id());
    }

    private static @Nullable Object[] valuesOf(ItemEntry posting) {
        Entry entry = posting.entry();
        Entry.Source source = entry.source();
        return joined(
                valuesUpToId(entry),
                posting.itemId(),
                source.supplierId(),
                source.reference(),
                source.note(),
                entry.fact().reversalOf(),
                entry.fact().returnOf(),
                source.createdBy(),
                source.recordedAt());
    }

    private static @Nullable Object[] joined(@Nullable Object[] first, @Nullable Object... further) {
        @Nullable Object[] all = Arrays.copyOf(first, first.length + further.length);
        System.arraycopy(further, 0, all, first.length, further.length);
        return all;
    }

    private static List<@Nullable Object[]> runsOf(long[] ids) {
        List<@Nullable Object[]> runs = new ArrayList<>();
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
