package com.smartsupplypro.inventory;

import com.smartsupplypro.inventory.books.costing.MovingAverage;
import com.smartsupplypro.inventory.catalog.Barcodes;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StringUtils;

@Component
@RequiredArgsConstructor
public class ItemQueries {
    private static final String SUPPLIER_NAME = "(select s.%s from supplier s where s.id = i.supplier_id)";
    private static final String COLUMNS = "i.*, " + SUPPLIER_NAME.formatted("name") + " as supplier_name";
    private static final Sorting SORTING = new Sorting(
            Map.ofEntries(
                    Map.entry("name", "i.search_name"),
                    Map.entry("naturalName", "i.natural_name"),
                    Map.entry("sku", "coalesce(i.sku_key, '')"),
                    Map.entry("barcode", "coalesce(i.barcode_key, '')"),
                    Map.entry("category", "i.search_category"),
                    Map.entry("supplierName", SUPPLIER_NAME.formatted("search_name")),
                    Map.entry("price", "i.price"),
                    Map.entry("quantity", "i.quantity"),
                    Map.entry("minimumQuantity", "i.minimum_quantity"),
                    Map.entry("totalValue", "i.quantity * i.price"),
                    Map.entry("stockValue", "i.stock_value"),
                    Map.entry("createdAt", "i.created_at"),
                    Map.entry("updatedAt", "i.updated_at")),
            "name",
            "i.id");

    private final JdbcClient jdbc;
    private final ItemDirectory directory;

    public ItemResponse get(String id) {
        return select(ItemFilter.ALL)
                .where("i.id = ?", Ids.ITEM.parse(id))
                .one(ItemQueries::toResponse)
                .orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    public long count() {
        return select(ItemFilter.ALL).count();
    }

    Page<ItemResponse> search(ItemFilter filter, Paging paging) {
        return select(filter).page(paging, SORTING, ItemQueries::toResponse);
    }

    @Transactional(readOnly = true)
    public void forEach(ItemFilter filter, Consumer<ItemResponse> consumer) {
        select(filter).stream(SORTING, ItemQueries::toResponse, consumer);
    }

    private Select select(ItemFilter filter) {
        String category = filter.category();
        String code = filter.code();
        Select items = new Select(jdbc, COLUMNS, "item i")
                .where("not i.deleted")
                .where(
                        "i.id = any(?)",
                        code == null ? null : (Object) directory.withCode(code).toArray(Long[]::new))
                .where("i.supplier_id = ?", Ids.SUPPLIER.parseFilter(filter.supplierId()))
                .where("i.search_category = ?", category == null ? null : Texts.searchable(category))
                .where("i.active = ?", filter.active())
                .whereIf(filter.belowMinimumOnly(), "i.active and i.quantity < i.minimum_quantity");
        if (filter.name() != null) {
            requirePart(items, "i.search_text", filter.name());
        }
        for (String word : StringUtils.tokenizeToStringArray(Texts.key(Objects.toString(filter.q(), "")), " ")) {
            requirePart(items, "i.search_text || chr(10) || i.search_category", word);
        }
        return items;
    }

    /** A whole barcode counts as a part of itself however many zeros it has. */
    private static void requirePart(Select items, String text, String part) {
        String[] barcodes = Barcodes.keysOf(part);
        if (barcodes.length == 0) {
            items.containing(text, part);
        } else {
            items.where(text + " " + Select.LIKE + " or i.barcode_key = any(?)", Select.pattern(part), barcodes);
        }
    }

    private static ItemResponse toResponse(ResultSet row, int number) throws SQLException {
        int quantity = row.getInt("quantity");
        BigDecimal price = row.getBigDecimal("price");
        BigDecimal value = row.getBigDecimal("stock_value");
        return new ItemResponse(
                Ids.ITEM.format(row.getLong("id")),
                row.getLong("version"),
                row.getString("name"),
                Ids.SUPPLIER.format(row.getLong("supplier_id")),
                row.getString("supplier_name"),
                price,
                quantity,
                row.getInt("minimum_quantity"),
                row.getObject("maximum_quantity", Integer.class),
                row.getString("sku"),
                row.getString("barcode"),
                row.getString("category"),
                row.getString("notes"),
                row.getBoolean("active"),
                price.multiply(BigDecimal.valueOf(quantity)),
                value,
                MovingAverage.averageCost(quantity, value),
                row.getString("created_by"),
                Columns.instant(row, "created_at"),
                Columns.instant(row, "updated_at"));
    }
}
