package com.smartsupplypro.making.needs;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.making.recipes.PartStock;
import com.smartsupplypro.making.recipes.RecipeTree;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is missing below a plan's lines, after what is available or on order. */
public record BuildNeeds(
        @Schema(description = "Each before what it goes into")
        List<MissingItem> make,

        List<MissingItem> buy) {

    public record MissingItem(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            Quantity quantity,

            @Schema(description = "What all products take of it")
            Quantity needed,

            Quantity available,
            Quantity onOrder) {}

    static BuildNeeds of(Map<Long, Quantity> planned, RecipeTree tree) {
        Map<Long, BigDecimal> demand = new HashMap<>();
        Deque<MissingItem> make = new ArrayDeque<>();
        List<MissingItem> buy = new ArrayList<>();
        // By an item's turn, all products that take it have had theirs, so its stock is set against their sum.
        for (long id : tree.productsFirst(planned.keySet())) {
            PartStock item = tree.item(id);
            Quantity needed = Item.needed(item.itemName(), demand.getOrDefault(id, BigDecimal.ZERO));
            Quantity missing = needed.minus(item.usable()).minus(item.onOrder()).atLeast(Quantity.ZERO);
            boolean made = item.kind() == ItemKind.MADE;
            if (!missing.isZero()) {
                MissingItem line = new MissingItem(
                        Ids.ITEM.format(id),
                        item.itemName(),
                        item.sku(),
                        item.unit(),
                        missing,
                        needed,
                        item.available(),
                        item.onOrder());
                if (made) {
                    make.addFirst(line);
                } else {
                    buy.add(line);
                }
            }
            Quantity units = planned.getOrDefault(id, Quantity.ZERO).plus(made ? missing : Quantity.ZERO);
            tree.formulaOf(id)
                    .ifPresent(formula -> formula.parts()
                            .forEach(part -> demand.merge(
                                    part.itemId(),
                                    part.quantity()
                                            .inProportion(
                                                    units,
                                                    formula.yield(),
                                                    tree.item(part.itemId()).decimals()),
                                    BigDecimal::add)));
        }
        buy.sort(Comparator.comparing(line -> Texts.searchable(line.itemName())));
        return new BuildNeeds(List.copyOf(make), buy);
    }
}
