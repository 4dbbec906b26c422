package com.smartsupplypro.storage.entities;

import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Chunks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Inserts the new entities of one table, and updates the columns that have changed in the others. */
@RequiredArgsConstructor
final class EntityWriter {
    private static final int ROWS_AT_ONCE = 2000;

    private final JdbcTemplate jdbc;
    private final String table;
    private final List<EntityColumn> columns;
    private final boolean versioned;
    private final Map<BitSet, String> updates = new ConcurrentHashMap<>();

    /** The id follows the entity's own columns, and then the version. */
    String columnNames() {
        return columns.stream().map(EntityColumn::name).collect(Collectors.joining(", "))
                + (versioned ? ", id, version" : ", id");
    }

    void write(Collection<? extends Entity> entities) {
        List<Entity> added = new ArrayList<>();
        // In the entities' order, since one may take over a unique value that an earlier one gives up.
        List<@Nullable Object[]> run = new ArrayList<>();
        BitSet ofRun = new BitSet();
        for (Entity entity : entities) {
            @Nullable Object[] stored = entity.stored;
            if (stored == null) {
                added.add(entity);
                continue;
            }
            BitSet changed = takeChanges(entity, stored);
            if (!changed.isEmpty() || entity.touched) {
                if (!changed.equals(ofRun) || run.size() == ROWS_AT_ONCE) {
                    update(ofRun, run);
                    ofRun = changed;
                }
                run.add(valuesOfUpdate(entity, stored, changed));
            }
        }
        update(ofRun, run);
        Chunks.of(added, ROWS_AT_ONCE).forEach(this::insert);
    }

    private BitSet takeChanges(Entity entity, @Nullable Object[] stored) {
        BitSet changed = new BitSet(stored.length);
        for (int i = 0; i < stored.length; i++) {
            Object value = columns.get(i).valueIn(entity);
            if (!EntityColumn.same(stored[i], value)) {
                changed.set(i);
                stored[i] = value;
            }
        }
        return changed;
    }

    private @Nullable Object[] valuesOfUpdate(Entity entity, @Nullable Object[] stored, BitSet changed) {
        List<@Nullable Object> values = new ArrayList<>();
        changed.stream().forEach(i -> values.add(stored[i]));
        if (entity instanceof VersionedEntity row) {
            long read = row.version;
            if (entity.touched || changed.stream().anyMatch(i -> columns.get(i).versioned())) {
                row.version++;
            }
            values.add(row.version);
            values.add(read);
        }
        values.add(entity.id);
        entity.touched = false;
        return values.toArray();
    }

    private void update(BitSet changed, List<@Nullable Object[]> rows) {
        if (!rows.isEmpty()) {
            Batches.write(jdbc, updates.computeIfAbsent(changed, this::updateOf), rows);
            rows.clear();
        }
    }

    private String updateOf(BitSet changed) {
        return Stream.concat(
                        changed.stream().mapToObj(i -> columns.get(i).name()),
                        versioned ? Stream.of("version") : Stream.empty())
                .collect(Collectors.joining(
                        " = ?, ",
                        "update " + table + " set ",
                        versioned ? " = ? where version = ? and id = ?" : " = ? where id = ?"));
    }

    private void insert(List<Entity> entities) {
        int width = columns.size() + (versioned ? 2 : 1);
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Entity entity : entities) {
            @Nullable Object[] stored = new Object[columns.size()];
            takeChanges(entity, stored);
            entity.stored = stored;
            entity.touched = false;
            @Nullable Object[] row = Arrays.copyOf(stored, width);
            row[stored.length] = entity.id;
            if (entity instanceof VersionedEntity first) {
                row[width - 1] = first.version;
            }
            rows.add(row);
        }
        Batches.write(
                jdbc,
                "insert into " + table + " (" + columnNames() + ") values (?" + ", ?".repeat(width - 1) + ")",
                rows);
    }
}
