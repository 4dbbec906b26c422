package com.smartsupplypro.analytics;

import com.smartsupplypro.analytics.ItemLevels.Level;
import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.history.LowBy;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The reports about the items as they are now. Items that are level with each other come by name. */
@Component
@RequiredArgsConstructor
class StockReports {
    private static final int HIGHLIGHTS = 5;

    private final JdbcClient jdbc;
    private final Totals totals;
    private final ItemLevels levels;
    private final Availability availability;

    record SupplierStock(String supplierName, Quantity totalQuantity) {}

    record LowStockItem(
            String itemId,
            String itemName,
            Quantity quantity,
            Quantity minimumQuantity,
            @Nullable String unit,
            Quantity available) {}

    record UpdateFrequency(String itemName, long updateCount) {}

    record Highlights(
            List<SupplierStock> stockPerSupplier, List<LowStockItem> lowStock, List<UpdateFrequency> mostMoved) {}

    List<SupplierStock> stockPerSupplier(Scope scope) {
        return from(scope, this::perSupplier);
    }

    /** The emptiest first. */
    List<LowStockItem> lowStock(Scope scope, @Nullable LowBy by) {
        return from(scope, items -> lowAmong(items, by).toList());
    }

    List<UpdateFrequency> updateFrequency(Scope scope) {
        return from(scope, items -> mostMovedAmong(items, Integer.MAX_VALUE));
    }

    Highlights highlights(Scope scope, @Nullable LowBy by) {
        return from(
                scope,
                items -> new Highlights(
                        perSupplier(items),
                        lowAmong(items, by).limit(HIGHLIGHTS).toList(),
                        mostMovedAmong(items, HIGHLIGHTS)));
    }

    /** Of the items that exist or have a history. */
    String costingMethod(Scope scope) {
        if (!isInUse(CostingMethod.FIFO, scope)) {
            return "WAC";
        }
        return isInUse(CostingMethod.AVERAGE, scope) ? "MIXED" : "FIFO";
    }

    private <T> T from(Scope scope, Function<List<Level>, T> report) {
        Long supplier = scope.supplier();
        return totals.read(() -> report.apply(
                supplier == null
                        ? levels.all()
                        : levels.all().stream()
                                .filter(item -> item.supplierId() != 0 && item.supplierId() == supplier)
                                .toList()));
    }

    private List<SupplierStock> perSupplier(List<Level> items) {
        Map<Long, Long> milli = items.stream()
                .filter(item -> !item.deleted())
                .collect(Collectors.groupingBy(
                        Level::supplierId,
                        Collectors.summingLong(item -> item.quantity().milli())));
        return new Select(jdbc, "id, name", "supplier")
                .list("order by search_name, id", (row, n) -> Map.entry(row.getLong(1), row.getString(2))).stream()
                        .filter(supplier -> milli.containsKey(supplier.getKey()))
                        .map(supplier -> new SupplierStock(
                                supplier.getValue(), Quantity.ofMilli(milli.getOrDefault(supplier.getKey(), 0L))))
                        .sorted(Comparator.comparing(SupplierStock::totalQuantity)
                                .reversed())
                        .toList();
    }

    private Stream<LowStockItem> lowAmong(List<Level> items, @Nullable LowBy by) {
        Map<Long, Quantity> available = availability.ofLowItemsWithPlaces(by);
        return items.stream()
                .filter(item -> item.canBeLow()
                        && (item.minimum().exceeds(item.quantity()) || available.containsKey(item.id())))
                .map(item -> new LowStockItem(
                        Ids.ITEM.format(item.id()),
                        item.name(),
                        item.quantity(),
                        item.minimum(),
                        item.unit(),
                        available.getOrDefault(item.id(), item.quantity())))
                .sorted(Comparator.comparing(by == LowBy.AVAILABLE ? LowStockItem::available : LowStockItem::quantity));
    }

    private static List<UpdateFrequency> mostMovedAmong(List<Level> items, int limit) {
        // Sorting bare numbers first leaves few records to sort.
        long[] counts = items.stream().mapToLong(Level::entries).sorted().toArray();
        long least = counts.length > limit ? Math.max(1, counts[counts.length - limit]) : 1;
        return items.stream()
                .filter(item -> item.entries() >= least)
                .map(item -> new UpdateFrequency(item.name(), item.entries()))
                .sorted(Comparator.comparingLong(item -> -item.updateCount()))
                .limit(limit)
                .toList();
    }

    private boolean isInUse(CostingMethod method, Scope scope) {
        return !new Select(jdbc, "id", "item")
                .where("supplier_id = ?", scope.supplier())
                .where("costing = ? and (not deleted or entry_count > 0)", method)
                .list("limit 1", (row, n) -> row.getLong(1))
                .isEmpty();
    }
}
