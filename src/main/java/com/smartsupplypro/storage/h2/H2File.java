package com.smartsupplypro.storage.h2;

import jakarta.annotation.PreDestroy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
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
    private final AtomicLong commits;
    private volatile long commitsSynced;
    // Keeps H2 from reusing space that the last synced save needs. After a power cut that may be the only whole one.
    private MVStore.@Nullable TxCounter lastSynced;
    private volatile boolean closed;
    private long versionAtLastTick;
    private int quietTicks;

    H2File(DataSource dataSource) throws SQLException {
        try (Connection connection = dataSource.getConnection()) {
            H2Connection h2 =
                    connection.isWrapperFor(H2Connection.class) ? connection.unwrap(H2Connection.class) : null;
            store = h2 == null ? null : h2.store();
            commits = h2 == null ? new AtomicLong() : h2.commits();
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
                long commitsCovered = commits.get();
                save(store);
                synced = covered;
                commitsSynced = commitsCovered;
            }
        }
    }

    /** H2 shows a commit before it is saved. This returns once all that a read can have seen is on the disk. */
    public void syncWhatWasRead() {
        long seen = commits.get();
        if (commitsSynced < seen) {
            synchronized (this) {
                if (commitsSynced < seen) {
                    sync();
                }
            }
        }
    }

    /** The file, once H2 has failed to write it. It then serves nothing more, in this process. */
    public Optional<Path> failed() {
        return store == null || closed || (store.getPanicException() == null && !store.isClosed())
                ? Optional.empty()
                : Optional.of(Path.of(store.getFileStore().getFileName()));
    }

    private void save(MVStore open) {
        MVStore.TxCounter syncedBefore = lastSynced;
        try {
            open.commit();
            // No save is under way during such an operation, so this version is the one on its way to the disk.
            open.executeFilestoreOperation(() -> lastSynced = closed ? null : open.registerVersionUsage());
            open.sync();
        } catch (MVStoreException e) {
            // After a failed sync the system may have dropped the data, and a second try would still succeed.
            open.panic(e);
        }
        open.deregisterVersionUsage(syncedBefore);
    }

    @Scheduled(fixedDelay = 500)
    void compact() {
        if (store == null || compaction == null || store.isClosed() || failed().isPresent()) {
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
        if (store != null && !store.isClosed() && store.getPanicException() == null) {
            sync();
        }
    }
}
