package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Vendor;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.hibernate.Session;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;

@RequiredArgsConstructor
class BookingRowsImpl implements BookingRows {
    private static final String UPDATE = """
            update item set quantity_milli = ?, stock_value = ?, entry_count = ?, last_moved_at = ?, last_counted_at = ?,
            placed = ?, updated_at = ?, version = version + ? where id = ?""";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final EntityManager entities;
    private final Vendor vendor;

    @Override
    public boolean mayBypassEntities() {
        return entities.unwrap(Session.class).getStatistics().getEntityCount() == 0;
    }

    @Override
    public List<Item> lockForBooking(List<Long> ids) {
        Select items = new Select(jdbc, Item.BOOKING_COLUMNS, "item").where("not deleted");
        RowMapper<Item> item = (row, n) -> new Item(row);
        if (ids.size() > 1) {
            return items.among("id", ids).list("order by id" + vendor.rowLock(), item);
        }
        // H2 plans a locking select anew each time. Locking by an update takes a third as long.
        boolean locked =
                vendor == Vendor.H2 && batches.update("update item set placed = placed where id = ?", ids.get(0)) > 0;
        return items.where("id = ?", ids.get(0)).list(locked ? "" : vendor.rowLock(), item);
    }

    @Override
    public List<Item> readForBooking(List<Long> ids) {
        return new Select(jdbc, Item.BOOKING_COLUMNS, "item").among("id", ids).list("", (row, n) -> new Item(row));
    }

    @Override
    public void storeBalances(Collection<Item> items) {
        Batches.write(batches, UPDATE, items.stream().filter(Item::isForBooking).toList(), Item::balanceRow);
        entities.flush();
    }
}
