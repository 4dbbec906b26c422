package com.smartsupplypro.inventory.books;

import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.entities.EntityTable;
import java.util.Collection;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class ItemRepository extends EntityTable<StockedItem> {
    ItemRepository(JdbcTemplate jdbc, Vendor vendor) {
        super(StockedItem.class, "item", jdbc, vendor);
    }

    public long countOfSupplier(long supplierId) {
        return count("supplier_id = ? and not deleted", supplierId);
    }

    Map<Long, StockedItem> lockAll(Collection<Long> ids) {
        return lockWhere(ids, "not deleted");
    }
}
