package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The caller holds the lock of the transfers' items, and sees to their steps. */
@Repository
@RequiredArgsConstructor
public class TransferStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    public Map<Long, StoredTransfer> findAll(Collection<Long> ids) {
        return transfers().mapAmong("id", ids, "", TransferStore::read);
    }

    public List<StoredTransfer> ofItem(long itemId) {
        return transfers().where("item_id = ?", itemId).list("", TransferStore::read);
    }

    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return transfers()
                .where("item_id = ? and mod(quantity_milli, ?) <> 0", itemId, step)
                .exists();
    }

    public void insert(List<StoredTransfer> transfers) {
        Batches.write(
                batches,
                """
    insert into stock_transfer (id, item_id, from_location_id, to_location_id, quantity_milli, note, voided, created_by, occurred_at)
    values (?, ?, ?, ?, ?, cast(? as varchar), false, ?, ?)""",
                transfers,
                each -> Columns.row(
                        each.id(),
                        each.itemId(),
                        each.from(),
                        each.to(),
                        each.quantity(),
                        each.note(),
                        each.createdBy(),
                        each.position().time()));
    }

    public void markVoided(long id) {
        batches.update("update stock_transfer set voided = true where id = ?", id);
    }

    private Select transfers() {
        return new Select(jdbc, "*", "stock_transfer");
    }

    private static StoredTransfer read(ResultSet row, int number) throws SQLException {
        return new StoredTransfer(
                new Position(Columns.instant(row, "occurred_at"), row.getLong("id")),
                row.getLong("item_id"),
                row.getLong("from_location_id"),
                row.getLong("to_location_id"),
                Columns.quantity(row, "quantity_milli"),
                row.getString("note"),
                row.getBoolean("voided"),
                row.getString("created_by"));
    }
}
