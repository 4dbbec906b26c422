package com.smartsupplypro.events;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.locks.LockWaits;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Gives committed events their place in the feed, on one node at a time. Ids that writers drew would not commit in order,
 * and a cursor over them would skip events.
 */
@Component
@RequiredArgsConstructor
class FeedWriter {
    private static final Duration PASSING_LIFETIME = Duration.ofDays(30);
    private static final int DROPPED_AT_ONCE = 5000;

    private final Inbox inbox;
    private final Feed feed;
    private final EventTypes types;
    private final JdbcTemplate jdbc;
    private final TransactionTemplate transactions;
    private final StoreLocks locks;
    private final LockWaits waits;
    private final StoreHealth health;
    private final BusinessCalendar calendar;
    // Readers that wait for their turn wait here, without a connection.
    private final Semaphore turn = new Semaphore(1, true);

    /** Places every event that was committed before this call. */
    void catchUp() {
        catchUpWhile(() -> true);
    }

    /** The same, but it stops between two portions once the caller has enough. */
    void catchUpWhile(BooleanSupplier wantsMore) {
        Long newest = inbox.newest();
        boolean more = newest != null;
        while (more && wantsMore.getAsBoolean()) {
            more = inTurn(() -> place(inbox.take(Objects.requireNonNull(newest))));
        }
    }

    @Scheduled(initialDelay = 1000, fixedDelay = 400)
    void catchUpInBackground() {
        health.inBackground("Events could not be placed in the feed", this::catchUp);
    }

    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void dropOldInBackground() {
        health.inBackground("Old events could not be dropped", this::dropOld);
    }

    void dropOld() {
        Instant limit = calendar.now().minus(PASSING_LIFETIME);
        for (String type : types.passing()) {
            boolean more = true;
            while (more) {
                more = inTurn(() -> dropSome(type, limit));
            }
        }
    }

    private boolean inTurn(BooleanSupplier someWork) {
        waits.deadline().acquire(turn);
        try {
            return Boolean.TRUE.equals(transactions.execute(transaction -> {
                locks.acquire(StoreLocks.Name.EVENTS);
                return someWork.getAsBoolean();
            }));
        } finally {
            turn.release();
        }
    }

    private boolean place(List<Inbox.Bundle> bundles) {
        long last = feed.head();
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Inbox.Bundle bundle : bundles) {
            for (Published event : bundle.events()) {
                rows.add(Columns.row(
                        ++last,
                        event.type(),
                        event.time(),
                        event.actor(),
                        bundle.correlationId(),
                        event.resourceId(),
                        event.data()));
            }
        }
        jdbc.batchUpdate(
                "insert into event (id, type, occurred_at, actor, correlation_id, resource_id, data) values (?, ?, ?, ?, ?, ?, ?)",
                rows);
        return rows.size() >= Inbox.EVENTS_AT_ONCE;
    }

    private boolean dropSome(String type, Instant limit) {
        List<Long> old = jdbc
                .query(
                        "select id, occurred_at from event where type = ? order by type, id limit " + DROPPED_AT_ONCE,
                        (row, n) -> Map.entry(row.getLong(1), Columns.instant(row, 2)),
                        type)
                .stream()
                .takeWhile(event -> event.getValue().isBefore(limit))
                .map(Map.Entry::getKey)
                .toList();
        if (!old.isEmpty()) {
            long last = old.get(old.size() - 1);
            long droppedThrough = Math.max(last, feed.droppedThrough());
            jdbc.update("delete from event where type = ? and id <= ?", type, last);
            jdbc.update("delete from event_cleanup");
            jdbc.update("insert into event_cleanup (dropped_through) values (?)", droppedThrough);
        }
        return old.size() == DROPPED_AT_ONCE;
    }
}
