package com.smartsupplypro.web;

import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.locks.Deadline;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.storage.locks.LockWaits;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionTemplate;

/** Gives writes their transactions, and sees to it that one that waits for a lock is in no other's way. */
@Component
class Writers {
    private final TransactionTemplate transactions;
    private final LockWaits waits;
    private final HeldRows rows;
    private final RequestThreads threads;
    private final Semaphore connections;
    // For locks that are no known row, such as a unique value. Their waiters take turns at trying.
    private final Semaphore retries = new Semaphore(2, true);

    Writers(
            TransactionTemplate transactions,
            LockWaits waits,
            HeldRows rows,
            RequestThreads threads,
            @Value("${spring.datasource.hikari.maximum-pool-size}") int poolSize) {
        this.transactions = transactions;
        this.waits = waits;
        this.rows = rows;
        this.threads = threads;
        // The rest is for readers.
        connections = new Semaphore(Math.max(1, poolSize * 2 / 3), true);
    }

    /** For work that cannot begin again. It waits for locks in the database, so only a few such may run at once. */
    <T> T once(TransactionCallback<T> work) {
        return attempt(work, waits.deadline());
    }

    /** Work that meets a lock is rolled back, and runs again when the lock is free. */
    <T> T repeatable(TransactionCallback<T> work) {
        Deadline deadline = waits.deadline();
        HeldRows.Ahead ahead = new HeldRows.Ahead();
        TransactionCallback<T> impatient = transaction -> {
            rows.beginAttempt(ahead);
            return work.doInTransaction(transaction);
        };
        boolean inTurns = false;
        while (true) {
            try {
                return inTurns ? attemptInTurn(impatient, deadline) : attempt(impatient, deadline);
            } catch (HeldRows.Met met) {
                inTurns = false;
                threads.aside(() -> rows.await(met, deadline));
            } catch (RuntimeException e) {
                if (!StoreBusyException.isBehind(e)) {
                    throw e;
                }
                inTurns = true;
            }
        }
    }

    private <T> T attemptInTurn(TransactionCallback<T> work, Deadline deadline) {
        threads.aside(() -> deadline.acquire(retries));
        try {
            return attempt(work, deadline);
        } finally {
            retries.release();
        }
    }

    private <T> T attempt(TransactionCallback<T> work, Deadline deadline) {
        deadline.acquire(connections);
        try {
            return Objects.requireNonNull(transactions.execute(work));
        } catch (HeldRows.Met met) {
            rows.note(met);
            throw met;
        } finally {
            connections.release();
        }
    }
}
