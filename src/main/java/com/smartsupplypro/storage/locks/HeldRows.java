package com.smartsupplypro.storage.locks;

import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import java.time.Duration;
import java.util.Collection;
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

        private Met(List<Row> wanted) {
            super(null, null, false, false);
            this.wanted = wanted;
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
        if (!waits.areBrief()) {
            return locking.get();
        }
        List<Row> wanted = ids.stream().map(id -> new Row(table, id)).toList();
        if (wanted.stream().anyMatch(lines::containsKey)) {
            throw new Met(wanted);
        }
        try {
            return locking.get();
        } catch (RuntimeException e) {
            throw StoreBusyException.isBehind(e) ? new Met(wanted) : e;
        }
    }

    /** Finds the row that was in the way, so that later writers need not run into it. Takes a connection. */
    public void note(Met met) {
        if (met.wanted.stream().noneMatch(lines::containsKey)) {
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
