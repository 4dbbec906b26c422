package com.smartsupplypro.storage.h2;

import java.lang.reflect.Method;
import java.util.concurrent.locks.Lock;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** Steps that win back the file's dead space. They replace H2's own housekeeping, which holds writers up for a second at a time. */
final class H2Compaction {
    private static final int BUSY_FILL_PERCENT = 40;
    private static final int IDLE_FILL_PERCENT = 60;
    private static final int FILE_FILL_PERCENT = 80;
    private static final int BUSY_BYTES = 4 << 20;
    private static final int IDLE_BYTES = 16 << 20;
    private static final int SPARE_STEPS = 20;
    private static final int MOVE_BYTES = 32 << 20;
    private static final int NEGLIGIBLE_BYTES = 1 << 20;
    // MVStore.compact also picks full chunks, and passes over the large ones.
    private static final Method REWRITE_SPARSE_CHUNKS =
            H2Internals.method(FileStore.class, "rewriteChunks", int.class, int.class);

    private final MVStore store;
    private final RandomAccessStore file;
    private final Lock saving;
    private final H2LeakedPages leaks;
    // Rewriting leaves dead space of its own, so a fill may be out of reach. Idle steps are therefore earned by
    // writing.
    private long idleSteps = Long.MAX_VALUE / 2;

    H2Compaction(MVStore store) {
        this.store = store;
        file = (RandomAccessStore) store.getFileStore();
        saving = H2Internals.savingLockOf(store);
        leaks = new H2LeakedPages(store);
    }

    /** Just enough to stop the file from growing. */
    void whileBusy() {
        idleSteps++;
        if (file.getChunksFillRate() < BUSY_FILL_PERCENT) {
            betweenSaves(() -> leaks.releaseFromChunksBelow(BUSY_FILL_PERCENT));
            store.compact(BUSY_FILL_PERCENT, BUSY_BYTES);
        }
    }

    /** Makes the file small, and then does nothing. */
    void whileIdle() {
        idleSteps = Math.min(idleSteps, 2 * file.size() / IDLE_BYTES + SPARE_STEPS);
        boolean sparse = file.getChunksFillRate() < IDLE_FILL_PERCENT;
        if (idleSteps > 0 && file.size() > NEGLIGIBLE_BYTES && (sparse || file.getFillRate() <= FILE_FILL_PERCENT)) {
            idleSteps--;
            if (sparse) {
                betweenSaves(this::emptySparseChunks);
            }
            file.compactMoveChunks(FILE_FILL_PERCENT, MOVE_BYTES, store);
        }
    }

    private void emptySparseChunks() {
        leaks.releaseFromChunksBelow(IDLE_FILL_PERCENT);
        if (!H2OrderedRewrite.step(store, IDLE_FILL_PERCENT, IDLE_BYTES)) {
            // What is left is inner pages and H2's own maps.
            H2Internals.call(REWRITE_SPARSE_CHUNKS, file, Boolean.class, IDLE_BYTES, IDLE_FILL_PERCENT);
        }
    }

    private void betweenSaves(Runnable work) {
        saving.lock();
        try {
            work.run();
        } finally {
            saving.unlock();
        }
    }
}
