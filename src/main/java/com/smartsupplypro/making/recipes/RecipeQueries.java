package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.error.NotFoundException;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
@RequiredArgsConstructor
public class RecipeQueries {
    private static final String LINES =
            "recipe_line l left join recipe r on r.id = l.recipe_id left join item p on p.id = l.recipe_id";
    private static final Sorting USES =
            new Sorting(Map.of("itemName", "p.search_name", "quantity", "l.quantity_milli"), "itemName", "l.recipe_id");
    private static final Sorting BY_PRODUCT =
            new Sorting(Map.of("product", "p.search_name" + Sorting.THEN + "l.recipe_id"), "product", "l.line_index");

    private final JdbcClient jdbc;
    private final Recipes recipes;
    private final RecipeRows rows;
    private final RecipeMapper mapper;
    private final ItemDirectory items;

    /** A product that takes so much of the part for {@code yield} units. */
    record PartUse(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            ItemKind kind,
            Quantity quantity,
            Quantity yield) {}

    /** {@code product} and {@code part} are SKUs, or else names. */
    public record ListedLine(
            String product,
            String productName,
            String part,
            String partName,
            Quantity quantity,
            @Nullable String unit,
            Quantity yield,
            BigDecimal extraCost) {}

    RecipeResponse get(String id) {
        long key = existing(id);
        RecipeTree tree = recipes.below(List.of(key));
        String name = tree.item(key).itemName();
        Formula formula = tree.formulaOf(key).orElseThrow(() -> new NotFoundException("error.not.found.recipe", name));
        return new RecipeResponse(
                id,
                rows.versionOf(key),
                name,
                formula.yield(),
                formula.extraCost(),
                tree.unitCostOf(key),
                tree.buildable(key),
                formula.parts().stream()
                        .map(part -> mapper.toPart(
                                tree.item(part.itemId()),
                                part.quantity(),
                                tree.isMadeByRecipe(part.itemId()),
                                tree.unitCostAsPart(part.itemId())))
                        .toList());
    }

    Page<PartUse> usedIn(String id, Paging paging) {
        return new Select(jdbc, "p.id, p.name, p.sku, p.unit, p.kind, l.quantity_milli, r.yield_milli", LINES)
                .where("l.item_id = ?", existing(id))
                .page(
                        paging,
                        USES,
                        (row, n) -> new PartUse(
                                Ids.ITEM.format(row.getLong(1)),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                ItemKind.valueOf(row.getString(5)),
                                Columns.quantity(row, 6),
                                Columns.quantity(row, 7)));
    }

    /** Without an id, of all products. */
    @Transactional(readOnly = true)
    public void forEach(@Nullable String productId, Consumer<ListedLine> consumer) {
        new Select(
                        jdbc,
                        "coalesce(p.sku, p.name), p.name, coalesce(i.sku, i.name), i.name, l.quantity_milli, i.unit, r.yield_milli, r.extra_cost",
                        LINES + " left join item i on i.id = l.item_id")
                .where("l.recipe_id = ?", Ids.ITEM.parseFilter(productId)).stream(
                        BY_PRODUCT,
                        (row, n) -> new ListedLine(
                                row.getString(1),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                Columns.quantity(row, 5),
                                row.getString(6),
                                Columns.quantity(row, 7),
                                row.getBigDecimal(8)),
                        consumer);
    }

    private long existing(String id) {
        long key = Ids.ITEM.parse(id);
        if (items.measuresOf(List.of(key)).isEmpty()) {
            throw Ids.ITEM.notFound(id);
        }
        return key;
    }
}
