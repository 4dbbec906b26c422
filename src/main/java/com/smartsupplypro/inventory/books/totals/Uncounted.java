package com.smartsupplypro.inventory.books.totals;

import com.smartsupplypro.storage.Select;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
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
}
