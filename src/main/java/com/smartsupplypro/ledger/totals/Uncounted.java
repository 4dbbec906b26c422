package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The ids of the entries that the totals did not hold at one moment. */
record Uncounted(NavigableMap<Long, Long> lastByFirst) {
    static Uncounted read(JdbcClient jdbc) {
        NavigableMap<Long, Long> runs = new TreeMap<>();
        new Select(jdbc, "first_id, last_id", "uncounted_entries")
                .forEach(row -> runs.put(row.getLong(1), row.getLong(2)));
        return new Uncounted(runs);
    }

    boolean contains(long id) {
        Map.Entry<Long, Long> run = lastByFirst.floorEntry(id);
        return run != null && id <= run.getValue();
    }

    /** Queries of {@code stock_entry e} that together are narrowed to these entries. */
    Stream<Select> among(Supplier<Select> entries) {
        List<Long> ids = lastByFirst.entrySet().stream()
                .flatMap(run ->
                        LongStream.rangeClosed(run.getKey(), run.getValue()).boxed())
                .toList();
        return Chunks.forLookup(ids).stream()
                .map(chunk -> entries.get().drivenBy("e.id = any(?)", chunk.toArray(Long[]::new)));
    }
}
