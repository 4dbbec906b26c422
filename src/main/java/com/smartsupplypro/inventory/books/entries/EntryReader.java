package com.smartsupplypro.inventory.books.entries;

import com.smartsupplypro.inventory.books.costing.Origins;
import com.smartsupplypro.inventory.books.costing.Position;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    private static final String UNREVERSED =
            "e.reversal_of is null and not exists (select 1 from reversed_entry r where r.entry_id = e.id)";

    private final JdbcClient jdbc;

    public Optional<Posting> find(long id) {
        return entries().where("e.id = ?", id).one(EntryRows::read);
    }

    public Map<Long, Posting> findAll(Collection<Long> ids) {
        Map<Long, Posting> found = new HashMap<>();
        for (List<Long> chunk : Chunks.forLookup(ids)) {
            entries()
                    .where("e.id = any(?)", (Object) chunk.toArray(Long[]::new))
                    .list("", EntryRows::read)
                    .forEach(posting -> found.put(posting.entry().id(), posting));
        }
        return found;
    }

    /** The id of the reversal, for each of these entries that has one. */
    public Map<Long, Long> reversalsOf(Collection<Long> ids) {
        return linked("select reversal_id, entry_id from reversed_entry", ids).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    public boolean isReversed(long id) {
        return !reversalsOf(List.of(id)).isEmpty();
    }

    /** Lets the origins know these entries and their returns, as far as they lie before {@code end}. */
    public void load(Origins origins, Collection<Long> ids, @Nullable Position end) {
        Set<Long> returns =
                linked("select return_id, entry_id from returned_entry", ids).keySet();
        origins.want(ids);
        findAll(Stream.of(ids, returns, reversalsOf(returns).values())
                        .flatMap(Collection::stream)
                        .toList())
                .values()
                .stream()
                .map(Posting::entry)
                .filter(entry -> end == null || entry.position().isBefore(end))
                .sorted(Comparator.comparing(Entry::position))
                .forEach(entry -> origins.note(entry.position(), entry.fact(), entry.figures()));
    }

    /** The entries of all items. */
    public Iterator<Posting> inOrderOfTime() {
        return walk(this::entries, "e.occurred_at, e.id", Position.FIRST);
    }

    public boolean isFollowedByIssue(Posting posting) {
        return walk(
                        () -> ofItem(posting.itemId()).where("e.quantity_change_milli < 0 and " + UNREVERSED),
                        BY_ITEM,
                        posting.entry().position())
                .hasNext();
    }

    public boolean isFollowedByGainAtAverage(Posting posting) {
        Iterator<Posting> gains = walk(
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

    public boolean hasWholeDayCountAt(long itemId, Instant time) {
        return Stream.of("stock_entry", "matched_count")
                .anyMatch(table -> new Select(jdbc, "id", table)
                                .where("item_id = ? and occurred_at = ? and whole_day", itemId, time)
                                .count()
                        > 0);
    }

    private Select entries() {
        return new Select(jdbc, EntryRows.COLUMNS, "stock_entry e");
    }

    private Select ofItem(long itemId) {
        return entries().where("e.item_id = ?", itemId);
    }

    private static Iterator<Posting> walk(Supplier<Select> select, String order, Position after) {
        return new Walk<>(
                new Walk.Rows<>(
                        select,
                        order,
                        EntryRows::read,
                        posting -> posting.entry().position()),
                after);
    }

    private Map<Long, Long> linked(String select, Collection<Long> ids) {
        Map<Long, Long> links = new HashMap<>();
        for (List<Long> chunk : Chunks.forLookup(ids)) {
            jdbc.sql(select + " where entry_id = any(?)")
                    .param(chunk.toArray(Long[]::new))
                    .query(row -> {
                        links.put(row.getLong(1), row.getLong(2));
                    });
        }
        return links;
    }
}
