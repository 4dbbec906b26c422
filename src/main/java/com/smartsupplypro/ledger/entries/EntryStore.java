package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Vendor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The only code that writes entries. The caller holds their items' locks. */
@Repository
@RequiredArgsConstructor
public class EntryStore {
    /** The totals count a run of ids in one go. */
    private static final int LONGEST_RUN = 2000;

    private static final String FIGURES =
            "quantity_change_milli, value_change, quantity_after_milli, value_after, drawn, item_price, cost_given, deferred_value, deferred_after";
    private static final String FACTS = FIGURES
            + ", occurred_at, reason, price_at_change, landed_cost, counted_milli, whole_day, voided, corrected, of_part, billed_difference, sale_price, customer, revenue";
    private static final String ALL = FACTS
            + ", id, item_id, supplier_id, reference, note, reversal_of, return_of, created_by, recorded_at, received_from, late_inbound";
    private static final String INSERT =
            "insert into stock_entry (" + ALL + ") values (" + ALL.replaceAll("\\w+", "?") + ")";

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
        Batches.write(batches, INSERT, postings, EntryStore::valuesOf);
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
        Batches.write(batches, updateOf(FIGURES), entries, entry -> ArrayUtils.addAll(figuresOf(entry), entry.id()));
    }

    /** The caller sees to the report totals. */
    public void updateFacts(List<Entry> entries) {
        Batches.write(batches, updateOf(FACTS), entries, EntryStore::valuesUpToId);
    }

    public void updateSales(Map<Long, Sale> byEntry) {
        Batches.write(
                batches,
                updateOf("sale_price, customer, revenue"),
                byEntry.entrySet(),
                each -> Columns.row(
                        each.getValue().price(),
                        each.getValue().customer(),
                        each.getValue().revenue(),
                        each.getKey()));
    }

    /** Only late entries are ever deleted. The caller sees to the report totals. */
    public void deleteLate(List<Entry> entries) {
        Batches.write(batches, "delete from stock_entry where id = ?", entries, entry -> Columns.row(entry.id()));
    }

    /** Of the counts without a difference too. A receipt goes on saying who delivered it. The caller sees to the report totals. */
    public void updateSupplier(long itemId, long supplierId) {
        batches.update(
                "update stock_entry set received_from = case when reason = 'PURCHASE' then coalesce(received_from, supplier_id) end, supplier_id = ? where item_id = ?",
                supplierId,
                itemId);
        batches.update("update matched_count set supplier_id = ? where item_id = ?", supplierId, itemId);
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal amount) {
        return amount.signum() == 0 ? null : amount;
    }

    private static String updateOf(String columns) {
        return "update stock_entry set " + columns.replace(",", " = ?,") + " = ? where id = ?";
    }

    private void link(String sql, List<ItemEntry> postings, Function<Fact, @Nullable Long> origin) {
        List<Entry> linked = postings.stream()
                .map(ItemEntry::entry)
                .filter(entry -> origin.apply(entry.fact()) != null)
                .toList();
        Batches.write(batches, sql, linked, entry -> Columns.row(origin.apply(entry.fact()), entry.id()));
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
            entry.fact().givenCost() != null,
            unlessZero(entry.deferred().value()),
            unlessZero(entry.deferred().valueAfter())
        };
    }

    private static @Nullable Object[] valuesUpToId(Entry entry) {
        Fact fact = entry.fact();
        return ArrayUtils.addAll(
                figuresOf(entry),
                entry.time(),
                fact.reason(),
                fact.priceAtChange(),
                unlessZero(fact.landedCost()),
                fact.counted(),
                entry.wholeDay(),
                fact.voided(),
                entry.corrected(),
                fact.partial(),
                unlessZero(fact.billedDifference()),
                entry.sale().price(),
                entry.sale().customer(),
                entry.sale().revenue(),
                entry.id());
    }

    private static @Nullable Object[] valuesOf(ItemEntry posting) {
        Entry entry = posting.entry();
        Entry.Source source = entry.source();
        return ArrayUtils.addAll(
                valuesUpToId(entry),
                posting.itemId(),
                source.supplierId(),
                source.reference(),
                source.note(),
                entry.fact().reversalOf(),
                entry.fact().returnOf(),
                source.createdBy(),
                source.recordedAt(),
                source.receivedFrom(),
                entry.fact().lateInbound());
    }

    private static List<@Nullable Object[]> runsOf(long[] ids) {
        List<@Nullable Object[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= ids.length; i++) {
            if (i == ids.length || ids[i] != ids[i - 1] + 1 || i - start == LONGEST_RUN) {
                runs.add(new Object[] {ids[start], ids[i - 1]});
                start = i;
            }
        }
        return runs;
    }
}
