package com.smartsupplypro.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import lombok.extern.slf4j.Slf4j;
import org.h2.engine.Constants;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.h2.value.VersionedValue;

/** The two steps that H2's own start leaves out after a crash. Both read the whole file, and neither runs after a clean stop. */
@Slf4j
final class H2Recovery {
    private static final int HEADER_BYTES = 4096;

    private final String file;
    // The first step marks the file as cleanly closed. This remembers that the second is due, should there be another
    // crash.
    private final String reminder;

    H2Recovery(String database) {
        file = database + Constants.SUFFIX_MV_FILE;
        reminder = database + ".recovering";
    }

    /** H2 starts from the save that the file's header names, which can be several synced saves behind. */
    void findNewestSave() {
        if (!wasLeftOpen()) {
            return;
        }
        try (MVStore scanned = new MVStore.Builder()
                .fileName(file)
                .recoveryMode()
                .autoCommitDisabled()
                .open()) {
            FileUtils.createFile(reminder);
            log.info("The H2 file was not closed. Recovering it from save {}.", scanned.getCurrentVersion());
        } catch (MVStoreException e) {
            // A file that another process holds is for the connection to report.
            if (e.getErrorCode() != DataUtils.ERROR_FILE_LOCKED) {
                throw e;
            }
        }
    }

    /** A save can hold an open transaction's row without its undo record. A later transaction could take that row for its own. */
    void undoUnfinishedWrites(MVStore store) {
        if (!FileUtils.exists(reminder)) {
            return;
        }
        store.getMapNames().stream()
                .filter(name -> name.startsWith("table.") || name.startsWith("index."))
                .forEach(name -> undo(store.openMap(name)));
        store.commit();
        store.executeFilestoreOperation(store::sync);
        FileUtils.delete(reminder);
    }

    private static void undo(MVMap<Object, Object> rows) {
        // The cursor walks the rows as they were when it was opened.
        for (Cursor<Object, Object> cursor = rows.cursor(null); cursor.hasNext(); ) {
            Object key = cursor.next();
            if (cursor.getValue() instanceof VersionedValue<?> row && !row.isCommitted()) {
                if (row.getCommittedValue() == null) {
                    rows.remove(key);
                } else {
                    rows.put(key, row.getCommittedValue());
                }
            }
        }
    }

    private boolean wasLeftOpen() {
        if (!FileUtils.exists(file) || FileUtils.size(file) == 0) {
            return false;
        }
        try (InputStream bytes = FileUtils.newInputStream(file)) {
            return !new String(bytes.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1).contains(",clean:1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
