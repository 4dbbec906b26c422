package com.smartsupplypro.inventory.places.locations;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.validation.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A deleted location keeps its row, for the history. */
@Repository
@RequiredArgsConstructor
class LocationStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final Vendor vendor;

    Optional<Location> find(long id) {
        return one("id = ?", id);
    }

    Optional<Location> withCode(String code) {
        return one("code_key = ?", Texts.key(code));
    }

    Optional<Location> withName(long parentId, String name) {
        return one("parent_id = ? and name_key = ?", parentId, Texts.key(name));
    }

    /** Each after its parent, the deleted ones too. */
    List<Location> all() {
        return locations().list("order by sort_path, id", LocationStore::read);
    }

    List<Location> among(List<Long> ids, boolean locking) {
        return locations()
                .where("id = any(?)", (Object) ids.toArray(Long[]::new))
                .list("order by id" + (locking ? vendor.rowLock() : ""), LocationStore::read);
    }

    /** It and all below it. They are locked in id order, as a booking locks them. */
    List<Location> lockTree(Location top) {
        List<Long> ids = locations()
                .where("lineage >= ? and lineage < ?", top.lineage(), top.lineageEnd())
                .list("", (row, n) -> row.getLong("id"));
        return Chunks.forLookup(ids).stream()
                .flatMap(chunk -> among(chunk, true).stream())
                .toList();
    }

    long newId() {
        return vendor.nextValues(batches, "location_seq", 1).get(0);
    }

    void insert(Location location) {
        batches.update("""
    insert into location (version, name, code, parent_id, name_key, code_key, path, sort_path, lineage, deleted_at, id)
    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", row(location));
    }

    void update(Collection<Location> locations) {
        batches.batchUpdate("""
    update location set version = ?, name = ?, code = ?, parent_id = ?, name_key = ?, code_key = ?, path = ?, sort_path = ?,
    lineage = ?, deleted_at = cast(? as timestamp with time zone) where id = ?""", locations.stream().map(LocationStore::row).toList());
    }

    private Optional<Location> one(String condition, Object... values) {
        return locations().where(condition, values).one(LocationStore::read);
    }

    private Select locations() {
        return new Select(jdbc, "*", "location");
    }

    private static @Nullable Object[] row(Location location) {
        return Columns.row(
                location.version(),
                location.name(),
                location.code(),
                location.parentId(),
                location.isDeleted() ? null : Texts.key(location.name()),
                location.isDeleted() ? null : Texts.keyOrNull(location.code()),
                location.path(),
                location.sortPath(),
                location.lineage(),
                location.deletedAt(),
                location.id());
    }

    private static Location read(ResultSet row, int number) throws SQLException {
        return new Location(
                row.getLong("id"),
                row.getLong("version"),
                row.getString("name"),
                row.getString("code"),
                row.getLong("parent_id"),
                row.getString("path"),
                row.getString("sort_path"),
                row.getString("lineage"),
                Columns.instantIfAny(row, "deleted_at"));
    }
}
