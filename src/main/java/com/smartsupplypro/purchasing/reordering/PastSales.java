package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of imported sales: what each item sold on a day. */
@Repository
@RequiredArgsConstructor
class PastSales implements ItemMerging {

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    record PastSalesSummary(
            long items,

            @Schema(description = "Each item's days with a sale, added up")
            long days,

            @Nullable LocalDate firstDay,
            @Nullable LocalDate lastDay) {}

    PastSalesSummary summary(@Nullable Long itemId) {
        return new Select(jdbc, "count(distinct item_id), count(*), min(sold_on), max(sold_on)", "demand_history")
                .where("item_id = ?", itemId)
                .one((row, n) -> new PastSalesSummary(
                        row.getLong(1),
                        row.getLong(2),
                        row.getObject(3, LocalDate.class),
                        row.getObject(4, LocalDate.class)))
                .orElseThrow();
    }

    /** Without ids, of all items. */
    void forEach(@Nullable List<Long> itemIds, LocalDate first, LocalDate last, Consumer<DaySale> reader) {
        Supplier<Select> days = () -> new Select(jdbc, "item_id, sold_on, quantity_milli", "demand_history")
                .where("sold_on between ? and ?", first, last);
        RowCallbackHandler read = row -> reader.accept(
                new DaySale(row.getLong(1), row.getObject(2, LocalDate.class), Quantity.ofMilli(row.getLong(3))));
        if (itemIds == null) {
            days.get().forEach(read);
        } else {
            // With the days in sight, H2 would read the whole index for each portion.
            Chunks.forLookup(itemIds)
                    .forEach(ids -> days.get()
                            .drivenBy("item_id = any(?)", ids.toArray(Long[]::new))
                            .forEach(read));
        }
    }

    void insert(List<DaySale> sales) {
        Batches.write(
                batches,
                "insert into demand_history (item_id, sold_on, quantity_milli) values (?, ?, ?)",
                sales,
                sale -> Columns.row(sale.itemId(), sale.day(), sale.quantity().milli()));
    }

    void delete(List<DaySale> sales) {
        Batches.write(
                batches,
                "delete from demand_history where item_id = ? and sold_on = ?",
                sales,
                sale -> Columns.row(sale.itemId(), sale.day()));
    }

    /** What both sold on one day is added up. */
    @Override
    public void merge(Item duplicate, Item survivor) {
        Map<LocalDate, Quantity> sums = new TreeMap<>();
        new Select(jdbc, "sold_on, quantity_milli", "demand_history")
                .among("item_id", List.of(duplicate.getId(), survivor.getId()))
                .forEach(
                        row -> sums.merge(row.getObject(1, LocalDate.class), Columns.quantity(row, 2), Quantity::plus));
        if (deleteAll(duplicate.getId()) > 0) {
            deleteAll(survivor.getId());
            insert(sums.entrySet().stream()
                    .map(day -> new DaySale(survivor.getId(), day.getKey(), day.getValue()))
                    .toList());
        }
    }

    int deleteAll(@Nullable Long itemId) {
        return itemId == null
                ? batches.update("delete from demand_history")
                : batches.update("delete from demand_history where item_id = ?", itemId);
    }
}
