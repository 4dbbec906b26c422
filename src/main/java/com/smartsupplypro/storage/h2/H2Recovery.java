package com.smartsupplypro.storage.h2;

import com.smartsupplypro.storage.SetupException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;

/** Brings a crashed file to its newest save. Left to itself, H2 may start from a much older one without a word. */
@Slf4j
@RequiredArgsConstructor
final class H2Recovery {
    private static final int HEADER_BYTES = 4096;

    private final String file;

    void runIfNeeded() {
        try {
            if (FileUtils.exists(file) && FileUtils.size(file) > 0 && !opensWhereItWasClosed()) {
                recover();
            }
        } catch (MVStoreException e) {
            // A file that another process holds is for the connection to report.
            if (e.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
                throw e;
            }
        }
    }

    private void recover() {
        MVStore scanned = builder().recoveryMode().open();
        try {
            log.info("The H2 file was not closed. Recovering it from save {}.", scanned.getCurrentVersion());
            listChunksAsFound(scanned);
            H2OpenTransactions.takeOver(scanned);
            scanned.close();
        } finally {
            // After a failure the file must not be marked as closed.
            scanned.closeImmediately();
        }
        if (!opensWhereItWasClosed()) {
            throw new SetupException(
                    "The H2 file cannot be opened at its newest save: " + file,
                    "Keep a copy of the file, and restore a backup into an empty folder.");
        }
    }

    // A later write may have moved a chunk, or overwritten a dead one. H2 then distrusts the save that lists it.
    private static void listChunksAsFound(MVStore store) {
        @SuppressWarnings("unchecked")
        Map<String, String> layout = H2Internals.field(store.getFileStore(), "layout", Map.class);
        Map<Integer, Chunk<?>> found = H2Internals.chunksOf(store);
        for (Chunk<?> chunk : List.copyOf(found.values())) {
            String key = DataUtils.LAYOUT_CHUNK + Integer.toHexString(chunk.id);
            if (chunk.block == 0) {
                layout.remove(key);
                found.remove(chunk.id);
            } else {
                layout.replace(key, chunk.asString());
            }
        }
    }

    // The mark alone proves nothing: it goes only after the first save of the next run.
    private boolean opensWhereItWasClosed() {
        if (!isMarkedAsClosed()) {
            return false;
        }
        try (MVStore opened = builder().readOnly().open()) {
            return opened.getCurrentVersion() == DataUtils.readHexLong(opened.getStoreHeader(), "version", 0);
        }
    }

    private boolean isMarkedAsClosed() {
        try (InputStream bytes = FileUtils.newInputStream(file)) {
            return new String(bytes.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1).contains(",clean:1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MVStore.Builder builder() {
        return new MVStore.Builder().fileName(file).autoCommitDisabled();
    }
}
