package com.smartsupplypro.storage.h2;

import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.tx.TransactionStore;
import org.springframework.util.ReflectionUtils;

/**
 * H2 saves its tables one after the other while commits go on, so a save can hold half of a transaction. This
 * connection commits only between saves. A large commit still saves itself halfway, so it is marked as begun first.
 */
final class H2Connection extends JdbcConnection {
    private static final Method MARK_AS_BEGUN =
            H2Internals.method(TransactionStore.class, "markUndoLogAsCommitted", int.class, long.class);

    private final SessionLocal session;
    private final Lock saving;
    private final AtomicLong commits;

    H2Connection(String url, Properties login, AtomicLong commits) throws SQLException {
        super(url, login, null, null, false);
        this.commits = commits;
        session = (SessionLocal) getSession();
        saving = H2Internals.savingLockOf(store());
        stopBackgroundSaves();
    }

    MVStore store() {
        return session.getDatabase().getStore().getMvStore();
    }

    /** Of all connections to the file. A commit is counted before anybody can see it. */
    AtomicLong commits() {
        return commits;
    }

    TransactionStore transactions() {
        return session.getDatabase().getStore().getTransactionStore();
    }

    // They overlap, and a save then does not say where the pages of the one before are.
    private void stopBackgroundSaves() {
        if (store().getAutoCommitDelay() >= 0) {
            // Zero waits for H2's threads to end, but would save at every commit.
            store().setAutoCommitDelay(0);
            store().setAutoCommitDelay(-1);
        }
    }

    @Override
    public void commit() throws SQLException {
        if (!session.hasPendingTransaction()) {
            super.commit();
            return;
        }
        saving.lock();
        try {
            commits.incrementAndGet();
            markAsBegun();
            super.commit();
        } finally {
            saving.unlock();
        }
    }

    // H2 sets the same mark, but only after it has let other writers build on the rows.
    private void markAsBegun() {
        ReflectionUtils.invokeMethod(
                MARK_AS_BEGUN, transactions(), session.getTransaction().getId(), 1L);
    }
}
