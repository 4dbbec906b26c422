package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads entries for the books. What it reads holds only while the item is locked. */
@Repository
@RequiredArgsConstructor
public class EntryReader {
    static final String BY_ITEM = "e.item_id, e.occurred_at, e.id";
    private static final int HELD_AT_ONCE = 64_000;
    private static final String UNREVERSED =
            "e.reversal_of is null and not exists (select 1 from reversed_entry r where r.entry_id = e.id)";

    private static final String CHANGE_OF_STOCK = "e.reason <> 'PRICE_CHANGE' and not e.voided";

    private final JdbcClient jdbc;

    public record Mark(Position position, boolean wholeDay) {}

    public Optional<ItemEntry> find(long id) {
        return entries().where("e.id = ?", id).one(EntryRows::read);
    }

    public Map<Long, ItemEntry> findAll(Collection<Long> ids) {
        return entries().mapAmong("e.id", ids, "", EntryRows::read);
    }

    /** The id of the reversal, for each of these entries that has one. */
    public Map<Long, Long> reversalsOf(Collection<Long> ids) {
        return new Select(jdbc, "entry_id, reversal_id", "reversed_entry")
                .mapAmong("entry_id", ids, "", (row, n) -> row.getLong(2));
    }

    public boolean isReversed(long id) {
        return !reversalsOf(List.of(id)).isEmpty();
    }

    /** These entries, their returns, and the reversals of those. */
    public List<Long> withReturns(Collection<Long> ids) {
        List<Long> returns = new Select(jdbc, "return_id", "returned_entry")
                .listAmong("entry_id", ids, "", (row, n) -> row.getLong(1));
        return Stream.of(ids, returns, reversalsOf(returns).values())
                .flatMap(Collection::stream)
                .toList();
    }

    /** Lets the origins know these entries and their returns, as far as they lie before {@code end}. */
    public void load(Origins origins, Collection<Long> ids, @Nullable Position end) {
        origins.want(ids);
        findAll(withReturns(ids)).values().stream()
                .map(ItemEntry::entry)
                .map(Entry::inOpenBooks)
                .filter(entry -> end == null || entry.position().isBefore(end))
                .sorted(Comparator.comparing(Entry::position))
                .forEach(entry -> origins.note(entry.position(), entry.fact(), entry.figures()));
    }

    public Iterator<ItemEntry> from(long itemId, Position start) {
        return walk(() -> ofItem(itemId), BY_ITEM, start.previous());
    }

    /** For one of so many items that are read side by side, and share the memory. */
    public Iterator<ItemEntry> from(long itemId, Position start, int sideBySide) {
        return new Walk<>(
                rowsOf(() -> ofItem(itemId), BY_ITEM),
                start.previous(),
                Math.max(8, Math.min(Walk.LARGEST_PAGE, HELD_AT_ONCE / sideBySide)));
    }

    /** Only those that name another entry, or have drawn on its layer. */
    public Iterator<ItemEntry> linkedFrom(long itemId, Position start) {
        return walk(
                () -> ofItem(itemId)
                        .where("e.reversal_of is not null or e.return_of is not null or e.drawn is not null"),
                BY_ITEM,
                start.previous());
    }

    /** The item's last entry that is a change of its stock, and so holds the balance at that position. */
    public Optional<Entry> lastBefore(long itemId, Position position) {
        return Stream.of(
                        ofItem(itemId).where("e.occurred_at = ? and e.id < ?", position.time(), position.id()),
                        ofItem(itemId).where("e.occurred_at < ?", position.time()))
                .flatMap(earlier -> earlier
                        .where(CHANGE_OF_STOCK)
                        .list("order by e.item_id desc, e.occurred_at desc, e.id desc limit 1", EntryRows::read)
                        .stream())
                .findFirst()
                .map(ItemEntry::entry);
    }

    /** The time of each item's last entry of any kind, for those that have one. */
    public Map<Long, Instant> lastTimes(Collection<Long> itemIds) {
        String last =
                "select e.occurred_at from stock_entry e where e.item_id = i.id order by e.item_id desc, e.occurred_at desc, e.id desc limit 1";
        return new Select(jdbc, "i.id, (" + last + ")", "item i")
                .where("(" + last + ") is not null")
                .mapAmong("i.id", itemIds, "", (row, n) -> Columns.instant(row, 2));
    }

    /** The places of the item's movements and counts, those without a difference too. */
    public List<Mark> marksWithin(long itemId, Interval interval) {
        String columns = "e.occurred_at, e.id, e.whole_day";
        return Stream.of(
                        new Select(jdbc, columns, "stock_entry e").where(CHANGE_OF_STOCK),
                        new Select(jdbc, columns, "matched_count e"))
                .flatMap(marks -> marks
                        .where("e.item_id = ?", itemId)
                        .within("e.occurred_at", interval)
                        .list(
                                "",
                                (row, n) -> new Mark(
                                        new Position(Columns.instant(row, 1), row.getLong(2)), row.getBoolean(3)))
                        .stream())
                .toList();
    }

    /** The entries of all items. */
    public Iterator<ItemEntry> inOrderOfTime() {
        return walk(this::entries, "e.occurred_at, e.id", Position.FIRST);
    }

    /** Or by a write-down. */
    public boolean isFollowedByIssue(ItemEntry posting) {
        return walk(
                        () -> ofItem(posting.itemId())
                                .where(
                                        "(e.quantity_change_milli < 0 or (e.reason = 'WRITE_DOWN' and e.id > 0 and not e.voided)) and "
                                                + UNREVERSED),
                        BY_ITEM,
                        posting.entry().position())
                .hasNext();
    }

    public boolean isFollowedByGainAtAverage(ItemEntry posting) {
        Iterator<ItemEntry> gains = walk(
                () -> ofItem(posting.itemId())
                        .where(
                                "e.quantity_change_milli > 0 and e.reason in ('STOCK_COUNT', 'RETURNED_BY_CUSTOMER') and "
                                        + UNREVERSED),
                BY_ITEM,
                posting.entry().position());
        while (gains.hasNext()) {
            Entry gain = gains.next().entry();
            if (gain.fact().gainsAtAverage(gain.figures().before())) {
                return true;
            }
        }
        return false;
    }

    /** Whether an entry or a count of the item has a quantity that is no multiple of the step. */
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return jdbc.sql("""
                select exists (select 1 from stock_entry where item_id = ? and (mod(quantity_change_milli, ?) <> 0 or mod(counted_milli, ?) <> 0))
                    or exists (select 1 from matched_count where item_id = ? and mod(counted_milli, ?) <> 0)""")
                .params(itemId, step.milli(), step.milli(), itemId, step.milli())
                .query(Boolean.class)
                .single();
    }

    private Select entries() {
        return new Select(jdbc, EntryRows.COLUMNS, "stock_entry e");
    }

    private Select ofItem(long itemId) {
        return entries().where("e.item_id = ?", itemId);
    }

    private static Iterator<ItemEntry> walk(Supplier<Select> select, String order, Position after) {
        return new Walk<>(rowsOf(select, order), after);
    }

    private static Walk.Rows<ItemEntry> rowsOf(Supplier<Select> select, String order) {
        return new Walk.Rows<>(
                select, order, EntryRows::read, posting -> posting.entry().position());
    }
}
