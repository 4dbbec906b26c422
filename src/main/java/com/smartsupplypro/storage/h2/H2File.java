package com.smartsupplypro.storage.h2;

import jakarta.annotation.PreDestroy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Keeps an embedded H2 file synced and small. Does nothing on any other database. */
@Component
@DependsOnDatabaseInitialization
public class H2File {
    // H2 leaves a chunk alone for 45 seconds, in case the system has not yet written what replaces it.
    // Here lastSynced sees to that.
    private static final int RETENTION_MILLIS = 1500;

    private static final int TICKS_UNTIL_IDLE = 4;
    private static final int MAX_CACHE_KB = 256 << 10;

    private final @Nullable MVStore store;
    private final @Nullable H2Compaction compaction;
    private final AtomicLong requested = new AtomicLong();
    private long synced;
    // Keeps H2 from reusing space that the last synced save needs. After a power cut that may be the only whole one.
    private MVStore.@Nullable TxCounter lastSynced;
    private boolean closed;
    private long versionAtLastTick;
    private int quietTicks;

    H2File(DataSource dataSource) throws SQLException {
        try (Connection connection = dataSource.getConnection()) {
            store = connection.isWrapperFor(H2Connection.class)
                    ? connection.unwrap(H2Connection.class).store()
                    : null;
        }
        compaction = store == null ? null : new H2Compaction(store);
        if (store != null) {
            store.setRetentionTime(RETENTION_MILLIS);
            store.setCacheSize((int) Math.min(MAX_CACHE_KB, Runtime.getRuntime().maxMemory() / 1024 / 4));
            sync();
        }
    }

    /** Writers who wait at the same time share one write and one sync. */
    public void sync() {
        if (store == null) {
            return;
        }
        long ticket = requested.incrementAndGet();
        synchronized (this) {
            if (synced < ticket) {
                long covered = requested.get();
                MVStore.TxCounter syncedBefore = lastSynced;
                store.commit();
                // No save is under way during such an operation, so this version is the one on its way to the disk.
                store.executeFilestoreOperation(() -> lastSynced = closed ? null : store.registerVersionUsage());
                store.sync();
                store.deregisterVersionUsage(syncedBefore);
                synced = covered;
            }
        }
    }

    @Scheduled(fixedDelay = 500)
    void compact() {
        if (store == null || compaction == null || store.isClosed()) {
            return;
        }
        quietTicks = store.getCurrentVersion() == versionAtLastTick && !store.hasUnsavedChanges() ? quietTicks + 1 : 0;
        if (quietTicks == 0) {
            compaction.whileBusy();
        } else if (quietTicks >= TICKS_UNTIL_IDLE) {
            compaction.whileIdle();
        }
        sync();
        versionAtLastTick = store.getCurrentVersion();
    }

    @PreDestroy
    synchronized void close() {
        closed = true;
        if (store != null && !store.isClosed()) {
            sync();
        }
    }
}
