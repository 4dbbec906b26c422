package com.smartsupplypro.analytics;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.history.LowBy;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.Arrays;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The reports about the items as they are now. */
@Component
@RequiredArgsConstructor
class StockReports {
    static final String IS_LOW = "quantity_milli < minimum_quantity_milli and active and not deleted and kind <> 'KIT'";
    private static final String LOW_COLUMNS =
            "id, name, quantity_milli, minimum_quantity_milli, unit, " + Availability.AVAILABLE + " as available";
    private static final String FREQUENCY_COLUMNS = "name, entry_count";

    private final JdbcClient jdbc;
    private final Availability availability;
    private final BusinessCalendar calendar;

    record SupplierStock(String supplierName, Quantity totalQuantity) {}

    record LowStockItem(
            String itemId,
            String itemName,
            Quantity quantity,
            Quantity minimumQuantity,
            @Nullable String unit,
            Quantity available) {}

    record UpdateFrequency(String itemName, long updateCount) {}

    List<SupplierStock> stockPerSupplier(Scope scope) {
        return new Select(
                        jdbc,
                        "s.name, t.quantity",
                        "(select supplier_id, sum(quantity_milli) as quantity from item where not deleted and supplier_id is not null group by supplier_id) t left join supplier s on s.id = t.supplier_id")
                .where("t.supplier_id = ?", scope.supplier())
                .list(
                        "order by t.quantity desc, s.search_name, s.id",
                        (row, n) -> new SupplierStock(row.getString(1), Columns.quantity(row, 2)));
    }

    /** The emptiest first. */
    List<LowStockItem> lowStock(Scope scope, @Nullable LowBy by, int limit) {
        return lowAmong(items(LOW_COLUMNS, scope), by, limit);
    }

    List<LowStockItem> lowStock(Long[] supplierIds, int limit) {
        return lowAmong(itemsOf(LOW_COLUMNS, supplierIds), LowBy.QUANTITY, limit);
    }

    private Select low(Select items, @Nullable LowBy by) {
        return availability.belowMinimum(items, by).where("active and not deleted");
    }

    private List<LowStockItem> lowAmong(Select items, @Nullable LowBy by, int limit) {
        return low(items, by)
                .withColumnValues(calendar.today(), calendar.now())
                .list(
                        "order by " + (by == LowBy.AVAILABLE ? "available" : "quantity_milli")
                                + ", search_name, id limit " + limit,
                        (row, n) -> new LowStockItem(
                                Ids.ITEM.format(row.getLong(1)),
                                row.getString(2),
                                Columns.quantity(row, 3),
                                Columns.quantity(row, 4),
                                row.getString(5),
                                Columns.quantity(row, 6)));
    }

    long countLowStock(Scope scope, @Nullable LowBy by) {
        return low(items("id", scope), by).count();
    }

    List<UpdateFrequency> updateFrequency(Scope scope) {
        return mostMovedAmong(items(FREQUENCY_COLUMNS, scope), Integer.MAX_VALUE);
    }

    List<UpdateFrequency> updateFrequency(Long[] supplierIds, int limit) {
        return mostMovedAmong(itemsOf(FREQUENCY_COLUMNS, supplierIds), limit);
    }

    private static List<UpdateFrequency> mostMovedAmong(Select items, int limit) {
        return items.where("entry_count > 0")
                .list(
                        "order by entry_count desc, search_name, id limit " + limit,
                        (row, n) -> new UpdateFrequency(row.getString(1), row.getLong(2)));
    }

    /** Of the items that exist or have a history. */
    String costingMethod(Scope scope) {
        if (!isInUse(CostingMethod.FIFO, scope)) {
            return "WAC";
        }
        return isInUse(CostingMethod.AVERAGE, scope) ? "MIXED" : "FIFO";
    }

    private boolean isInUse(CostingMethod method, Scope scope) {
        return !items("id", scope)
                .where("costing = ? and (not deleted or entry_count > 0)", method)
                .list("limit 1", (row, n) -> row.getLong(1))
                .isEmpty();
    }

    private Select itemsOf(String columns, Long[] supplierIds) {
        // 0 stands for the items without a supplier.
        return new Select(jdbc, columns, "item i")
                .where(
                        Arrays.asList(supplierIds).contains(0L)
                                ? "coalesce(supplier_id, 0) = any(?)"
                                : "supplier_id = any(?)",
                        (Object) supplierIds);
    }

    private Select items(String columns, Scope scope) {
        return new Select(jdbc, columns, "item i").where("supplier_id = ?", scope.supplier());
    }
}
