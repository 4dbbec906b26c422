package com.smartsupplypro.storage.entities;

import com.smartsupplypro.storage.BeforeCommit;
import java.util.LinkedHashMap;
import java.util.Map;

/** The entities that the running transaction has read or made. Their changes are written before its commit at the latest. */
public final class Entities implements Runnable {
    private final Map<EntityTable<?>, Map<Long, ? extends Entity>> byTable = new LinkedHashMap<>();

    private Entities() {}

    public static void flush() {
        current().run();
    }

    /** Writes all changes and lets go of the objects, so that long work does not fill the heap. Their rows stay locked. */
    public static void release() {
        Entities held = current();
        held.run();
        held.byTable.values().forEach(Map::clear);
    }

    @SuppressWarnings("unchecked")
    static <T extends Entity> Map<Long, T> of(EntityTable<T> table) {
        return (Map<Long, T>) current().byTable.computeIfAbsent(table, first -> new LinkedHashMap<>());
    }

    @Override
    public void run() {
        byTable.keySet().forEach(EntityTable::flush);
    }

    private static Entities current() {
        return BeforeCommit.of(BeforeCommit.Step.ENTITIES, Entities.class, Entities::new);
    }
}
