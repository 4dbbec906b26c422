package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.locations.LocationDeletionCheck;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.supplier.SupplierDeletionCheck;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps what an open order refers to as it is. */
@Component
@RequiredArgsConstructor
class OpenOrderCheck implements SupplierDeletionCheck, LocationDeletionCheck, ItemUsageCheck {
    private static final String HAS_ITEM = "o.id in (select order_id from order_line where item_id = ?)";

    private final JdbcClient jdbc;

    @Override
    public void checkSupplierDeletion(long supplierId) {
        refuseIfOpen("o.supplier_id = ?", supplierId, "purchasing.open.supplier.delete");
    }

    @Override
    public void checkLocationDeletion(long locationId) {
        refuseIfOpen("o.deliver_to_location_id = ?", locationId, "purchasing.open.location.delete");
    }

    @Override
    public void checkItemDeletion(long itemId) {
        refuseIfOpen(HAS_ITEM, itemId, "purchasing.open.item.delete");
    }

    @Override
    public void checkBecomingKit(long itemId) {
        refuseIfOpen(HAS_ITEM, itemId, "purchasing.open.item.kit");
    }

    @Override
    public void checkSupplierChange(long itemId) {
        refuseIfOpen(HAS_ITEM, itemId, "purchasing.open.item.supplier");
    }

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return new Select(jdbc, "item_id", "order_line")
                .where("item_id = ? and mod(quantity_milli, ?) <> 0", itemId, step)
                .exists();
    }

    private void refuseIfOpen(String condition, long id, String key) {
        List<String> numbers = new Select(jdbc, "o.number", "purchase_order o")
                .where(condition, id)
                .where("o.status in " + OrderStatus.OPEN)
                .list("order by o.number limit 5", (row, n) -> row.getString(1));
        if (!numbers.isEmpty()) {
            throw new BusinessStateException(key, Listing.of(numbers));
        }
    }
}
