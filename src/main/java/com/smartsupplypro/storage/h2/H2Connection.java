package com.smartsupplypro.storage.h2;

import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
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
    private final MVStore store;
    private final Lock saving;
    private final AtomicLong commits;

    H2Connection(String url, Properties login, AtomicLong commits) throws SQLException {
        super(url, login, null, null, false);
        this.commits = commits;
        session = (SessionLocal) getSession();
        store = session.getDatabase().getStore().getMvStore();
        saving = H2Internals.savingLockOf(store);
        stopBackgroundSaves();
    }

    MVStore store() {
        return store;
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
        if (store.getAutoCommitDelay() >= 0) {
            // Zero waits for H2's threads to end, but would save at every commit.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
        }
    }

    // After a failed write H2 miscounts the readers of its last version, and any statement may then spin for good.
    @Override
    protected void checkClosed() {
        if (hasFailed()) {
            throw DbException.get(ErrorCode.DATABASE_IS_CLOSED, store.getPanicException());
        }
        super.checkClosed();
    }

    @Override
    public boolean isValid(int timeout) {
        return !hasFailed() && super.isValid(timeout);
    }

    @Override
    public void close() throws SQLException {
        if (!hasFailed()) {
            super.close();
        }
    }

    // The superclass's constructor may ask before there is a store.
    private boolean hasFailed() {
        return store != null && store.getPanicException() != null;
    }

    @Override
    public void commit() throws SQLException {
        if (hasFailed() || !session.hasPendingTransaction()) {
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
