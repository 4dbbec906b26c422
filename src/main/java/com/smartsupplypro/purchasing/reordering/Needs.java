package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.purchasing.orders.OrderedItems;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds what to reorder or to make, in as many queries however many items there are. */
@Component
@RequiredArgsConstructor
class Needs {
    private final JdbcClient jdbc;
    private final Supplies supplies;
    private final Sales sales;
    private final BusinessCalendar calendar;

    /** A level takes the place of the items' own. */
    List<Need> mostUrgentFirst(ItemKind kind, @Nullable Long supplierId, @Nullable BigDecimal level) {
        List<Supply> all = supplies.all(null, supplierId).stream()
                .filter(supply -> supply.kind() == kind
                        && (kind == ItemKind.MADE || supply.source().active()))
                .toList();
        List<Supply> forecast = all.stream()
                .filter(supply -> level != null || supply.serviceLevel() != null)
                .toList();
        DailySales daily = sales.until(calendar.today(), Demand.DAYS, Supply.idsOf(forecast));
        Map<Long, Quantity> sold =
                forecast.size() == all.size() ? Map.of() : sales.totalsOfLast(Need.DEMAND_DAYS, null);
        Map<Long, Quantity> onOrder = onOrder();
        return all.stream()
                .map(supply -> {
                    Quantity ordered = onOrder.getOrDefault(supply.itemId(), Quantity.ZERO);
                    BigDecimal wanted = level == null ? supply.serviceLevel() : level;
                    return wanted == null
                            ? new Need(supply, ordered, sold.getOrDefault(supply.itemId(), Quantity.ZERO), null)
                            : Need.forecast(supply, ordered, daily.demandOf(supply.itemId()), wanted);
                })
                .filter(need -> !need.suggestedQuantity().isZero())
                .sorted(Need.BY_URGENCY)
                .toList();
    }

    private Map<Long, Quantity> onOrder() {
        Map<Long, Quantity> sums = new HashMap<>();
        new Select(
                        jdbc,
                        "l.item_id, " + OrderedItems.OUTSTANDING,
                        "purchase_order o join order_line l on l.order_id = o.id")
                .where("o.status in " + OrderStatus.OPEN)
                .forEach(row -> sums.merge(row.getLong(1), Columns.quantity(row, 2), Quantity::plus));
        return sums;
    }
}
