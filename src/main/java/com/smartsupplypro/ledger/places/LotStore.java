package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.validation.Texts;
import java.util.Collection;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds and adds the lots that bookings name, thousands at once for serial numbers. The caller holds the lock of their item. */
@Repository
@RequiredArgsConstructor
class LotStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final Vendor vendor;

    // "+ 0" keeps the search off the index by item, which would pass all of its lots.
    List<LotDetails> withKeys(long itemId, boolean serial, Collection<String> keys) {
        return Chunks.forLookup(keys).stream()
                .flatMap(chunk -> new Select(jdbc, LotDetails.COLUMNS, "lot l")
                                .where(
                                        "l.name_key = any(?) and l.item_id + 0 = ? and l.is_serial = ?",
                                        chunk.toArray(String[]::new),
                                        itemId,
                                        serial)
                                .list("", LotDetails::read)
                                .stream())
                .toList();
    }

    List<Long> newIds(int count) {
        return count == 0 ? List.of() : vendor.nextValues(batches, "lot_seq", count);
    }

    void insert(long itemId, List<LotDetails> lots) {
        Batches.write(
                batches,
                """
    insert into lot (id, version, item_id, name, name_key, is_serial, expires_on, blocked)
    values (?, 0, ?, ?, ?, ?, cast(? as date), ?)""",
                lots,
                lot -> Columns.row(
                        lot.id(),
                        itemId,
                        lot.name(),
                        Texts.key(lot.name()),
                        lot.serial(),
                        lot.expiresOn(),
                        lot.blocked()));
    }

    void update(LotDetails lot) {
        batches.update(
                "update lot set version = version + 1, expires_on = cast(? as date), blocked = ? where id = ?",
                lot.expiresOn(),
                lot.blocked(),
                lot.id());
    }
}
