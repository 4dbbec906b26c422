package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.stock.items.ItemSourcing;
import com.smartsupplypro.storage.Select;
import org.springframework.stereotype.Component;

@Component
public class OrderedItems implements ItemSourcing {
    /** SQL for what is still to come of the {@code order_line l}. */
    public static final String OUTSTANDING =
            "greatest(l.quantity_milli - l.received_milli + l.replaced_milli + l.adjustment_milli, 0)";

    @Override
    public String onOrder() {
        return "(select sum(" + OUTSTANDING
                + ") from order_line l left join purchase_order o on o.id = l.order_id where l.item_id = i.id and o.status not in ('RECEIVED', 'CANCELLED', 'CLOSED'))";
    }

    @Override
    public String withSupplierSku() {
        return "select f.item_id from offer f left join supplier s on s.id = f.supplier_id where not s.deleted and f.search_sku "
                + Select.LIKE;
    }
}
