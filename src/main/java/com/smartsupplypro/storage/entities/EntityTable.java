package com.smartsupplypro.storage.entities;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Vendor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Reads and writes one kind of entity, within a transaction. There a row is one object, however often it is read. */
public abstract class EntityTable<T extends Entity> {
    /** The step of the sequences: each value stands for so many ids, from itself on. */
    private static final int IDS_AT_ONCE = 50;

    protected final JdbcTemplate jdbc;
    private final Vendor vendor;
    private final String table;
    private final Class<T> type;
    private final List<EntityColumn> columns;
    private final EntityWriter writer;
    private final String select;
    private long nextId;
    private long endOfIds;

    protected EntityTable(Class<T> type, String table, JdbcTemplate jdbc, Vendor vendor) {
        this.jdbc = jdbc;
        this.vendor = vendor;
        this.table = table;
        this.type = type;
        columns = EntityColumn.allOf(type, null);
        writer = new EntityWriter(jdbc, table, columns, VersionedEntity.class.isAssignableFrom(type));
        select = "select " + writer.columnNames() + " from " + table + " where ";
    }

    /** Gives it its id. Its row comes with the next {@link #flush}. */
    public T add(T entity) {
        entity.id = newId();
        Entities.of(this).put(entity.id, entity);
        return entity;
    }

    public void remove(T entity) {
        Entities.of(this).remove(entity.id);
        jdbc.update("delete from " + table + " where id = ?", entity.id);
    }

    /** Writes what is new or changed, for queries that are to see it. */
    public void flush() {
        writer.write(held());
    }

    protected Collection<T> held() {
        return Entities.of(this).values();
    }

    protected List<T> where(String condition, Object... values) {
        flush();
        return read(condition, Columns.row(values));
    }

    protected Optional<T> one(String condition, Object... values) {
        return where(condition, values).stream().findFirst();
    }

    protected long count(String condition, Object... values) {
        flush();
        return Objects.requireNonNull(jdbc.queryForObject(
                "select count(*) from " + table + " where " + condition, Long.class, Columns.row(values)));
    }

    /** In id order, so that two writers who want the same rows cannot wait for each other. */
    protected Map<Long, T> lockWhere(Collection<Long> ids, String condition) {
        flush();
        Map<Long, T> locked = new HashMap<>();
        for (List<Long> chunk : Chunks.forLookup(ids)) {
            List<T> found = chunk.size() == 1
                    ? read("id = ? and " + condition + vendor.rowLock(), chunk.get(0))
                    : read("id = any(?) and " + condition + " order by id" + vendor.rowLock(), (Object)
                            chunk.toArray(Long[]::new));
            found.forEach(entity -> locked.put(entity.id, entity));
        }
        return locked;
    }

    private List<T> read(String condition, @Nullable Object... values) {
        Map<Long, T> held = Entities.of(this);
        return jdbc.query(
                select + condition,
                (row, n) -> fill(
                        held.computeIfAbsent(row.getLong(columns.size() + 1), first -> EntityColumn.blank(type)), row),
                values);
    }

    private T fill(T entity, ResultSet row) throws SQLException {
        @Nullable Object[] stored = new Object[columns.size()];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = columns.get(i).reader().read(row, i + 1);
            columns.get(i).set(entity, stored[i]);
        }
        entity.stored = stored;
        entity.id = row.getLong(stored.length + 1);
        if (entity instanceof VersionedEntity versioned) {
            versioned.version = row.getLong(stored.length + 2);
        }
        return entity;
    }

    private synchronized long newId() {
        if (nextId == endOfIds) {
            nextId = vendor.nextValues(jdbc, table + "_seq", 1).get(0);
            endOfIds = nextId + IDS_AT_ONCE;
        }
        return nextId++;
    }
}
