package com.smartsupplypro.storage;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import lombok.RequiredArgsConstructor;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.util.ReflectionUtils;

/** Steps that win back the file's dead space. They replace H2's own housekeeping, which holds writers up for a second at a time. */
@RequiredArgsConstructor
final class H2Compaction {
    private static final int BUSY_FILL_PERCENT = 40;
    private static final int IDLE_FILL_PERCENT = 60;
    private static final int FILE_FILL_PERCENT = 80;
    private static final int BUSY_BYTES = 4 << 20;
    private static final int IDLE_BYTES = 16 << 20;
    private static final int MOST_BYTES = 64 << 20;
    private static final int SPARE_STEPS = 20;
    private static final int MOVE_BYTES = 32 << 20;
    private static final int NEGLIGIBLE_BYTES = 1 << 20;
    // MVStore.compact also picks full chunks, and passes over the large ones.
    private static final Method REWRITE_SPARSE_CHUNKS =
            Objects.requireNonNull(ReflectionUtils.findMethod(FileStore.class, "rewriteChunks", int.class, int.class));

    static {
        ReflectionUtils.makeAccessible(REWRITE_SPARSE_CHUNKS);
    }

    private final MVStore store;

    private final RandomAccessStore file;
    // Rewriting leaves dead space of its own, so a fill may be out of reach. Idle steps are therefore earned by
    // writing.
    private long idleSteps = Long.MAX_VALUE / 2;

    /** Just enough to stop the file from growing. */
    void whileBusy() {
        idleSteps++;
        store.compact(BUSY_FILL_PERCENT, BUSY_BYTES);
    }

    /** Makes the file small, and then does nothing. */
    void whileIdle() {
        idleSteps = Math.min(idleSteps, 2 * file.size() / IDLE_BYTES + SPARE_STEPS);
        boolean sparse = file.getChunksFillRate() < IDLE_FILL_PERCENT;
        if (idleSteps > 0 && file.size() > NEGLIGIBLE_BYTES && (sparse || file.getFillRate() <= FILE_FILL_PERCENT)) {
            idleSteps--;
            if (sparse) {
                rewriteSparseChunks();
            }
            file.compactMoveChunks(FILE_FILL_PERCENT, MOVE_BYTES, store);
        }
    }

    // A chunk is rewritten whole or not at all, so one that is larger than a step needs a larger step.
    private void rewriteSparseChunks() {
        Lock saving = H2Connection.savingLockOf(store);
        saving.lock();
        try {
            boolean rewritten = false;
            for (int bytes = IDLE_BYTES; !rewritten && bytes <= MOST_BYTES; bytes *= 2) {
                rewritten = Boolean.TRUE.equals(
                        ReflectionUtils.invokeMethod(REWRITE_SPARSE_CHUNKS, file, bytes, IDLE_FILL_PERCENT));
            }
        } finally {
            saving.unlock();
        }
    }
}
