package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which items live on in others. The survivor's lock covers it. */
@Repository
@RequiredArgsConstructor
public class MergedItems {
    private final JdbcClient jdbc;

    public record Merge(long survivorId, Instant time) {}

    public Optional<Merge> of(long itemId) {
        return new Select(jdbc, "survivor_id, merged_at", "item_merge")
                .where("item_id = ?", itemId)
                .one((row, n) -> new Merge(row.getLong(1), Columns.instant(row, 2)));
    }

    /** Whether the first item is the second, or lives on in it. */
    public boolean isPartOf(long itemId, long survivorId) {
        return itemId == survivorId
                || of(itemId).filter(merge -> merge.survivorId() == survivorId).isPresent();
    }

    /** The survivor of each merged item. */
    public Map<Long, Long> all() {
        return merges().list("", (row, n) -> Map.entry(row.getLong(1), row.getLong(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The same for the merges that any of these items was in, and for all others of their survivors. */
    public Map<Long, Long> around(Collection<Long> itemIds) {
        Set<Long> survivors = new HashSet<>(itemIds);
        survivors.addAll(merges().listAmong("item_id", itemIds, "", (row, n) -> row.getLong(2)));
        return merges().mapAmong("survivor_id", survivors, "", (row, n) -> row.getLong(2));
    }

    public void add(long itemId, long survivorId, Instant time) {
        jdbc.sql("update item_merge set survivor_id = ?, merged_at = ? where survivor_id = ?")
                .params(survivorId, Columns.toJdbc(time), itemId)
                .update();
        jdbc.sql("insert into item_merge (item_id, survivor_id, merged_at) values (?, ?, ?)")
                .params(itemId, survivorId, Columns.toJdbc(time))
                .update();
    }

    private Select merges() {
        return new Select(jdbc, "item_id, survivor_id", "item_merge");
    }
}
