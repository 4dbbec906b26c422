package com.smartsupplypro.storage.h2;

import java.util.Map;
import lombok.Builder;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.tx.TransactionStore;
import org.h2.mvstore.type.DataType;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ClassUtils;

/**
 * An undo log that restores each row once. H2 restores a row while it decides to drop the record, and decides again when
 * a save came between. By then the row is unlocked, so the old value would replace the next writer's lock or commit.
 */
final class H2UndoLog extends MVMap<Object, Object> {
    private static final Class<?> ROLLBACK =
            ClassUtils.resolveClassName("org.h2.mvstore.tx.RollbackDecisionMaker", MVMap.class.getClassLoader());

    private H2UndoLog(Map<String, Object> config, DataType<Object> keys, DataType<Object> records) {
        super(config, keys, records);
    }

    /** Call it before anything writes, while the logs that H2 has opened are empty. */
    @SuppressWarnings("unchecked")
    static void install(MVStore store, TransactionStore transactions) {
        Builder<Object, Object> h2s = H2Internals.field(transactions, "undoLogBuilder", Builder.class);
        Builder<Object, Object> ours = new Builder<>() {
            @Override
            protected MVMap<Object, Object> create(Map<String, Object> config) {
                config.put("singleWriter", true);
                return new H2UndoLog(config, h2s.getKeyType(), h2s.getValueType());
            }
        };
        ours.keyType(h2s.getKeyType()).valueType(h2s.getValueType());
        new DirectFieldAccessor(transactions).setPropertyValue("undoLogBuilder", ours);
        MVMap<?, ?>[] logs = H2Internals.field(transactions, "undoLogs", MVMap[].class);
        for (int id = 0; id < logs.length; id++) {
            if (logs[id] != null) {
                String name = logs[id].getName();
                store.removeMap(logs[id]);
                logs[id] = store.openMap(name, ours);
            }
        }
    }

    @Override
    public @Nullable Object operate(Object key, @Nullable Object value, DecisionMaker<Object> decider) {
        if (!ROLLBACK.isInstance(decider)) {
            return super.operate(key, value, decider);
        }
        decider.decide(get(key), value);
        return remove(key);
    }
}
