package com.smartsupplypro.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Keeps an embedded H2 file synced and small. Does nothing on any other database. */
@Component
class H2File {
    // H2 leaves dead space alone for 45 seconds, in case the system has not yet written what replaces it.
    // Here the file is synced at least every half second.
    private static final int RETENTION_MILLIS = 1500;
    private static final int WANTED_FILL_PERCENT = 60;
    private static final int COMPACTION_BYTES = 4 << 20;
    private static final int MAX_CACHE_KB = 256 << 10;

    private final @Nullable MVStore store;
    private final AtomicLong requested = new AtomicLong();
    private long synced;

    H2File(DataSource dataSource) throws SQLException {
        try (Connection connection = dataSource.getConnection()) {
            store = connection.isWrapperFor(JdbcConnection.class)
                            && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                            && session.getDatabase().isPersistent()
                    ? session.getDatabase().getStore().getMvStore()
                    : null;
        }
        if (store != null) {
            store.setRetentionTime(RETENTION_MILLIS);
            store.setCacheSize((int) Math.min(MAX_CACHE_KB, Runtime.getRuntime().maxMemory() / 1024 / 4));
        }
    }

    /** Writers who wait at the same time share one write and one sync. */
    void sync() {
        if (store == null) {
            return;
        }
        long ticket = requested.incrementAndGet();
        synchronized (this) {
            if (synced < ticket) {
                long covered = requested.get();
                store.commit();
                // CHECKPOINT SYNC would not wait for a write that H2's background thread has begun. This does.
                store.executeFilestoreOperation(store::sync);
                synced = covered;
            }
        }
    }

    // H2 compacts only while nobody commits, so under constant writing the file would grow without end.
    @Scheduled(fixedDelay = 500)
    void compact() {
        if (store != null && !store.isClosed()) {
            store.compact(WANTED_FILL_PERCENT, COMPACTION_BYTES);
            sync();
        }
    }
}
