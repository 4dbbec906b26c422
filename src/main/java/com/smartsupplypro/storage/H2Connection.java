package com.smartsupplypro.storage;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.locks.Lock;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.springframework.beans.DirectFieldAccessor;

/**
 * H2 saves its tables one after the other while commits go on, so a save can hold half of a transaction. This
 * connection commits only between saves.
 */
final class H2Connection extends JdbcConnection {
    private final SessionLocal session;
    private final Lock saving;

    H2Connection(String url, Properties login) throws SQLException {
        super(url, login, null, null, false);
        session = (SessionLocal) getSession();
        saving = savingLockOf(store());
    }

    // The public way to this lock also holds up the thread that a large commit needs to save itself.
    static Lock savingLockOf(MVStore store) {
        return (Lock) Objects.requireNonNull(new DirectFieldAccessor(store).getPropertyValue("storeLock"));
    }

    MVStore store() {
        return session.getDatabase().getStore().getMvStore();
    }

    @Override
    public void commit() throws SQLException {
        if (!session.hasPendingTransaction()) {
            super.commit();
            return;
        }
        saving.lock();
        try {
            super.commit();
        } finally {
            saving.unlock();
        }
    }
}
