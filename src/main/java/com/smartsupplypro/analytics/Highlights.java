package com.smartsupplypro.analytics;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The dashboard's three lists from one pass over the items. That pass tells which few suppliers' items can be at the top. */
@Component
@RequiredArgsConstructor
class Highlights {
    static final int LENGTH = 5;
    private static final String BY_SUPPLIER = """
(select supplier_id, sum(case when not deleted then quantity_milli end) as quantity, max(entry_count) as most_entries,
 min(case when %1$s then quantity_milli end) as least, min(case when quantity_milli = 0 and %1$s then search_name end) as first_empty
 from item group by supplier_id) t left join supplier s on s.id = t.supplier_id""".formatted(StockReports.IS_LOW);

    private final JdbcClient jdbc;
    private final StockReports stock;
    private final Snapshots snapshots;

    record Lists(
            List<StockReports.SupplierStock> stockPerSupplier,
            List<StockReports.LowStockItem> lowStock,
            List<StockReports.UpdateFrequency> mostMoved) {}

    private record Extremes(
            long id,
            String name,
            @Nullable Quantity quantity,
            long mostEntries,
            @Nullable Quantity least,
            String firstEmpty) {}

    Lists of(Scope scope) {
        return snapshots.read(() -> {
            List<Extremes> suppliers = new Select(
                            jdbc,
                            "t.supplier_id, s.name, t.quantity, t.most_entries, t.least, coalesce(t.first_empty, '')",
                            BY_SUPPLIER)
                    .where("t.supplier_id = ?", scope.supplier())
                    .list(
                            "order by t.quantity desc, s.search_name, s.id",
                            (row, n) -> new Extremes(
                                    row.getLong(1),
                                    row.getString(2),
                                    Columns.quantityIfAny(row, 3),
                                    row.getLong(4),
                                    Columns.quantityIfAny(row, 5),
                                    row.getString(6)));
            return new Lists(
                    suppliers.stream()
                            .filter(supplier -> supplier.id() != 0)
                            .flatMap(supplier -> Stream.ofNullable(supplier.quantity())
                                    .map(quantity -> new StockReports.SupplierStock(supplier.name(), quantity)))
                            .toList(),
                    stock.lowStock(
                            leading(
                                    suppliers.stream().filter(supplier -> supplier.least() != null),
                                    Comparator.comparing(
                                                    (Extremes supplier) -> Objects.requireNonNull(supplier.least()))
                                            .thenComparing(Extremes::firstEmpty)),
                            LENGTH),
                    stock.updateFrequency(
                            leading(
                                    suppliers.stream(),
                                    Comparator.comparingLong(Extremes::mostEntries)
                                            .reversed()),
                            LENGTH));
        });
    }

    /** With all that are level with the last of them. */
    private static Long[] leading(Stream<Extremes> suppliers, Comparator<Extremes> order) {
        List<Extremes> sorted = suppliers.sorted(order).toList();
        return sorted.stream()
                .takeWhile(supplier -> order.compare(supplier, sorted.get(Math.min(LENGTH, sorted.size()) - 1)) <= 0)
                .map(Extremes::id)
                .toArray(Long[]::new);
    }
}
