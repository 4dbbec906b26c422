package com.smartsupplypro.making.needs;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.making.recipes.PartStock;
import com.smartsupplypro.making.recipes.RecipeTree;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Elements;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class BuildPlanValidator {
    private final ItemDirectory items;

    /** The item of each line, found without a lock. */
    List<Long> checkedItems(BuildPlan plan) {
        return items.existing("lines", plan.lines());
    }

    /** The quantities by item. */
    Map<Long, Quantity> checkedQuantities(BuildPlan plan, List<Long> itemIds, RecipeTree tree) {
        Map<Long, Quantity> planned = new LinkedHashMap<>();
        Iterator<Long> ids = itemIds.iterator();
        Elements.forEach("lines", plan.lines(), line -> {
            PartStock item = tree.item(ids.next());
            Item.refuse(Item.misfit("quantity", line.quantity(), item.decimals()));
            if (tree.formulaOf(item.id()).isEmpty()) {
                throw new BusinessStateException("making.plan.no.recipe", item.itemName())
                        .blaming(LockedItems.fieldOf(line), null);
            }
            planned.merge(item.id(), line.quantity(), Quantity::plus);
        });
        return planned;
    }
}
