package com.smartsupplypro.events;

import com.smartsupplypro.error.CorrelationId;
import com.smartsupplypro.storage.Vendor;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Holds events from their write's transaction until they have a place in the feed. */
@Component
@RequiredArgsConstructor
class Inbox {
    static final int EVENTS_AT_ONCE = 5000;

    private final JdbcTemplate jdbc;
    private final Vendor vendor;

    record Bundle(long id, String correlationId, List<Published> events) {}

    void add(List<Published> events) {
        jdbc.update(
                "insert into event_inbox (id, correlation_id, event_count, lines) values ("
                        + vendor.nextValue("event_inbox_seq") + ", ?, ?, ?)",
                CorrelationId.current(),
                events.size(),
                Packing.pack(events));
    }

    /** Null if it is empty. */
    @Nullable
    Long newest() {
        return jdbc.queryForObject("select max(id) from event_inbox", Long.class);
    }

    /** Removes the oldest few thousand events up to this row. The caller holds the feed's lock. */
    List<Bundle> take(long newest) {
        List<Bundle> bundles = jdbc.query(
                "select id, correlation_id, lines from event_inbox where id <= ? order by id",
                (row, n) -> new Bundle(row.getLong(1), row.getString(2), Packing.unpack(row.getString(3))),
                endOfPortion(newest));
        // Not by range: a row in between may have been committed since.
        jdbc.batchUpdate(
                "delete from event_inbox where id = ?",
                bundles.stream().map(bundle -> new Object[] {bundle.id()}).toList());
        return bundles;
    }

    private long endOfPortion(long newest) {
        return Objects.requireNonNull(jdbc.query(
                "select id, event_count from event_inbox where id <= ? order by id limit " + EVENTS_AT_ONCE,
                rows -> {
                    long last = 0;
                    for (int events = 0; events < EVENTS_AT_ONCE && rows.next(); events += rows.getInt(2)) {
                        last = rows.getLong(1);
                    }
                    return last;
                },
                newest));
    }
}
