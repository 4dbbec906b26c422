package com.smartsupplypro.purchasing;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds what to reorder, in four queries however many items there are. */
@Component
@RequiredArgsConstructor
class Needs {
    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    List<Need> mostUrgentFirst(@Nullable Long supplierId) {
        Map<Long, Long> sold = sold();
        Map<Long, Long> onOrder = byItem(new Select(
                        jdbc,
                        "l.item_id, l.quantity_milli - l.received_milli",
                        "purchase_order o join order_line l on l.order_id = o.id")
                .where("o.status in " + OrderStatus.OPEN));
        List<Need> needs = new ArrayList<>();
        new Select(
                        jdbc,
                        "i.id, i.name, i.sku, i.supplier_id, s.name, i.quantity_milli, i.minimum_quantity_milli, i.maximum_quantity_milli, s.lead_time_days, i.unit, i.decimals",
                        "item i left join supplier s on s.id = i.supplier_id")
                .where("not i.deleted and i.active and s.active")
                .where("i.supplier_id = ?", supplierId)
                .forEach(row -> {
                    long id = row.getLong(1);
                    Need need = new Need(
                            id,
                            row.getString(2),
                            row.getString(3),
                            row.getLong(4),
                            row.getString(5),
                            Columns.quantity(row, 6),
                            Quantity.ofMilli(onOrder.getOrDefault(id, 0L)),
                            Quantity.ofMilli(sold.getOrDefault(id, 0L)),
                            Columns.quantity(row, 7),
                            Columns.quantityIfAny(row, 8),
                            row.getInt(9),
                            row.getString(10),
                            row.getInt(11));
                    if (!need.suggestedQuantity().isZero()) {
                        needs.add(need);
                    }
                });
        needs.sort(Need.BY_URGENCY);
        return needs;
    }

    // A reversed sale never happened, whenever it was reversed.
    private Map<Long, Long> sold() {
        Map<Long, Long> sold = byItem(sales("stock_entry e"));
        byItem(sales("reversed_entry r join stock_entry e on e.id = r.entry_id"))
                .forEach((item, reversed) -> sold.merge(item, -reversed, Long::sum));
        return sold;
    }

    private Select sales(String from) {
        Instant since = calendar.startOf(calendar.today().minusDays(Need.DEMAND_DAYS - 1));
        return new Select(jdbc, "e.item_id, -e.quantity_change_milli", from)
                .where("e.reason = 'SOLD' and e.occurred_at >= ? and e.quantity_change_milli < 0", since);
    }

    private static Map<Long, Long> byItem(Select quantities) {
        Map<Long, Long> sums = new HashMap<>();
        quantities.forEach(row -> sums.merge(row.getLong(1), row.getLong(2), Long::sum));
        return sums;
    }
}
