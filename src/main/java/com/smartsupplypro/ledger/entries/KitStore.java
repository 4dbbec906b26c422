package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which entries stand for the movement of a kit. */
@Repository
@RequiredArgsConstructor
public class KitStore {
    /** Of the table {@code kit_entry}, as {@code k}. */
    public static final String COLUMNS = "k.kit_id, k.movement_id, k.quantity_milli as kit_quantity";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** After the entries themselves. */
    public void insert(Map<Long, KitPart> byEntry) {
        Batches.write(
                batches,
                """
                insert into kit_entry (entry_id, movement_id, kit_id, quantity_milli, value_when_booked)
                values (?, ?, ?, ?, (select abs(value_change) from stock_entry where id = ?))""",
                byEntry.entrySet(),
                each -> Columns.row(
                        each.getKey(),
                        each.getValue().movementId(),
                        each.getValue().kitId(),
                        each.getValue().quantity(),
                        each.getKey()));
    }

    public Optional<KitPart> of(long entryId) {
        return new Select(jdbc, COLUMNS, "kit_entry k")
                .where("k.entry_id = ?", entryId)
                .one((row, n) -> read(row));
    }

    public List<Long> entriesOf(long movementId) {
        return new Select(jdbc, "entry_id", "kit_entry")
                .where("movement_id = ?", movementId)
                .list("order by entry_id + 0", (row, n) -> row.getLong(1));
    }

    public static KitPart read(ResultSet row) throws SQLException {
        return new KitPart(row.getLong("kit_id"), row.getLong("movement_id"), Columns.quantity(row, "kit_quantity"));
    }
}
