package com.smartsupplypro.storage.locks;

import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.TransactionValues;
import com.smartsupplypro.storage.Vendor;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The rows that another transaction has kept locked for long. Whoever wants one leaves the database and stands in that
 * row's line here, holding no connection and no other lock. One query looks after all lines.
 */
@Component
@RequiredArgsConstructor
public class HeldRows {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);
    private static final Object ROWS_AHEAD = new Object();

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final LockWaits waits;
    private final Vendor vendor;
    private final Map<Row, Semaphore> lines = new ConcurrentHashMap<>();
    private final Lock looking = new ReentrantLock();
    private long lookedAt = System.nanoTime();

    private record Row(String table, long id) {}

    /** Ends a transaction that met such a row. Its work can begin again after {@link #await}. */
    public static final class Met extends RuntimeException {
        private final transient List<Row> wanted;

        /** Whether the next attempt will lock more of them in their turn, and so need not wait here. */
        @Getter
        private final boolean widening;

        private Met(List<Row> wanted, boolean widening) {
            super(null, null, false, false);
            this.wanted = wanted;
            this.widening = widening;
        }
    }

    /** The rows that one piece of work has come to need out of turn. Its next attempt locks them with the first of their table. */
    public static final class Ahead {
        private final Map<String, Set<Long>> ids = new HashMap<>();
        private final Set<String> tablesLocked = new HashSet<>();
    }

    /** For the rest of the running transaction, which can be rolled back and begun again. */
    public void beginAttempt(Ahead ahead) {
        waits.makeBrief();
        ahead.tablesLocked.clear();
        TransactionValues.put(ROWS_AHEAD, ahead);
    }

    /** Locks rows that turn out to be needed when others are held already. It never waits in the database, where that could deadlock. */
    public void lockFurther(String table, Collection<Long> ids) {
        Ahead ahead = TransactionValues.get(ROWS_AHEAD, Ahead.class);
        boolean widening = ahead != null
                && ahead.tablesLocked.contains(table)
                && ahead.ids.computeIfAbsent(table, first -> new HashSet<>()).addAll(ids);
        Deadline deadline = waits.deadline();
        Set<Long> held = new HashSet<>(ids);
        while (true) {
            select(table, held, "true", vendor.rowLock() + " skip locked").forEach(row -> held.remove(row.id()));
            if (held.isEmpty() || select(table, held, "true", "").isEmpty()) {
                return;
            } else if (ahead != null) {
                throw new Met(held.stream().map(id -> new Row(table, id)).toList(), widening);
            }
            // Whoever waits for this transaction meanwhile gives way.
            deadline.pause(BETWEEN_LOOKS);
        }
    }

    /** Locks rows without loading them, and tells which of them meet the condition. */
    public Set<Long> lockOnly(String table, Collection<Long> ids, String condition) {
        return lock(table, ids, () -> select(table, ids, condition, "order by id" + vendor.rowLock())).stream()
                .map(Row::id)
                .collect(Collectors.toSet());
    }

    /** Loads entities through a query that locks them in id order, so that two writers cannot wait for each other. */
    public <T> List<T> lockAll(String table, Collection<Long> ids, Function<List<Long>, List<T>> query) {
        return lock(
                table,
                ids,
                () -> Chunks.forLookup(ids).stream()
                        .flatMap(chunk -> query.apply(chunk).stream())
                        .toList());
    }

    private <T> T lock(String table, Collection<Long> ids, Supplier<T> locking) {
        Ahead ahead = TransactionValues.get(ROWS_AHEAD, Ahead.class);
        if (ahead == null) {
            return locking.get();
        }
        Set<Long> further = ahead.tablesLocked.add(table) ? ahead.ids.getOrDefault(table, Set.of()) : Set.of();
        List<Row> wanted = Stream.concat(ids.stream(), further.stream())
                .map(id -> new Row(table, id))
                .toList();
        if (wanted.stream().anyMatch(lines::containsKey)) {
            throw new Met(wanted, false);
        }
        try {
            if (!further.isEmpty()) {
                select(table, wanted.stream().map(Row::id).toList(), "true", "order by id" + vendor.rowLock());
            }
            return locking.get();
        } catch (RuntimeException e) {
            throw StoreBusyException.isBehind(e) ? new Met(wanted, false) : e;
        }
    }

    /** Finds the row that was in the way, so that later writers need not run into it. Takes a connection. */
    public void note(Met met) {
        if (!met.widening && met.wanted.stream().noneMatch(lines::containsKey)) {
            heldAmong(met.wanted).stream().findFirst().ifPresent(row -> lines.putIfAbsent(row, new Semaphore(1, true)));
        }
    }

    public void await(Met met, Deadline deadline) {
        for (Row row : met.wanted) {
            Semaphore line = lines.get(row);
            if (line != null) {
                deadline.acquire(line);
                try {
                    while (line.equals(lines.get(row))) {
                        deadline.pause(BETWEEN_LOOKS);
                        dissolveLinesOfFreeRows();
                    }
                } finally {
                    line.release();
                }
            }
        }
    }

    private void dissolveLinesOfFreeRows() {
        if (looking.tryLock()) {
            try {
                if (System.nanoTime() - lookedAt >= BETWEEN_LOOKS.toNanos()) {
                    Set<Row> free = new HashSet<>(lines.keySet());
                    // If the store fails, all go on and hear of it for themselves.
                    try {
                        free.removeAll(heldAmong(free));
                    } finally {
                        free.forEach(lines::remove);
                        lookedAt = System.nanoTime();
                    }
                }
            } finally {
                looking.unlock();
            }
        }
    }

    private Set<Row> heldAmong(Collection<Row> rows) {
        Set<Row> held = new HashSet<>();
        try {
            transactions.executeWithoutResult(transaction -> {
                transaction.setRollbackOnly();
                waits.makeBrief();
                rows.stream()
                        .collect(Collectors.groupingBy(Row::table, Collectors.mapping(Row::id, Collectors.toList())))
                        .forEach((table, ids) -> {
                            held.addAll(select(table, ids, "true", ""));
                            select(table, ids, "true", vendor.rowLock() + " skip locked")
                                    .forEach(held::remove);
                        });
            });
        } catch (RuntimeException e) {
            if (!StoreBusyException.isBehind(e)) {
                throw e;
            }
            // A whole table is locked.
            held.addAll(rows);
        }
        return held;
    }

    private List<Row> select(String table, Collection<Long> ids, String condition, String ending) {
        return new Select(jdbc, "id", table)
                .where(condition)
                .listAmong("id", ids, ending, (row, n) -> new Row(table, row.getLong(1)));
    }
}
