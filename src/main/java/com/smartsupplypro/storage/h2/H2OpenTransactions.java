package com.smartsupplypro.storage.h2;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.LongDataType;
import org.h2.value.VersionedValue;

/**
 * Ends the transactions that a crash left open, from the old and the new value that each of their rows carries. H2's
 * own way is unsafe: its undo logs can lack a row or put an old value over later commits, and it never finishes a
 * commit that was saved halfway.
 */
final class H2OpenTransactions {
    // Lists the transactions whose commit had begun. It is in the file, so the work is still due after a second crash.
    private static final String TO_FINISH = "commitsToFinish";
    // An operation's id is its transaction above its position. The last position marks a commit that has begun.
    private static final int POSITION_BITS = 40;
    private static final long LAST_POSITION = (1L << POSITION_BITS) - 1;

    private H2OpenTransactions() {}

    /** Before H2 opens the file. A log keeps one blank record, so that H2 takes none of its rows for its own. */
    static void takeOver(MVStore store) {
        Map<Long, Boolean> toFinish = store.openMap(TO_FINISH);
        for (String name : store.getMapNames()) {
            if (name.startsWith("undoLog.")) {
                MVMap<Long, Boolean> log = openLog(store, name);
                Long last = log.lastKey();
                if (last != null) {
                    if ((last & LAST_POSITION) == LAST_POSITION) {
                        toFinish.put(last >>> POSITION_BITS, true);
                    }
                    log.clear();
                    log.put(last & ~LAST_POSITION, true);
                }
            }
        }
    }

    /** After H2 has opened the file, since only H2 can read the rows. */
    static void endThoseTakenOver(MVStore store) {
        if (!store.hasMap(TO_FINISH)) {
            return;
        }
        Set<Object> toFinish = Set.copyOf(store.openMap(TO_FINISH).keySet());
        store.getMapNames().stream()
                .filter(H2Internals::isTableOrIndex)
                .forEach(name -> settle(store.openMap(name), toFinish));
        // A save takes the maps one by one, so the rows must be in an earlier one than the removal.
        store.commit();
        store.removeMap(TO_FINISH);
    }

    private static void settle(MVMap<Object, Object> rows, Set<Object> toFinish) {
        // The cursor walks the rows as they were when it was opened, so their space must not be reused meanwhile.
        MVStore.TxCounter reading = rows.getStore().registerVersionUsage();
        for (Cursor<Object, Object> cursor = rows.cursor(null); cursor.hasNext(); ) {
            Object key = cursor.next();
            if (cursor.getValue() instanceof VersionedValue<?> row && !row.isCommitted()) {
                Object value = toFinish.contains(row.getOperationId() >>> POSITION_BITS)
                        ? row.getCurrentValue()
                        : row.getCommittedValue();
                if (value == null) {
                    rows.remove(key);
                } else {
                    rows.put(key, value);
                }
            }
        }
        rows.getStore().deregisterVersionUsage(reading);
    }

    private static MVMap<Long, Boolean> openLog(MVStore store, String name) {
        return store.openMap(
                name,
                new MVMap.Builder<Long, Boolean>()
                        .singleWriter()
                        .keyType(LongDataType.INSTANCE)
                        .valueType(new BlankRecord()));
    }

    /** Reads no record, and writes one that belongs to no table. */
    private static final class BlankRecord extends BasicDataType<Boolean> {
        private static final int NO_MAP = -1;

        @Override
        public Boolean read(ByteBuffer unread) {
            return true;
        }

        @Override
        public void write(WriteBuffer buffer, Boolean blank) {
            buffer.putVarInt(NO_MAP);
        }

        @Override
        public int getMemory(Boolean blank) {
            return 0;
        }

        @Override
        public Boolean[] createStorage(int size) {
            return new Boolean[size];
        }
    }
}
