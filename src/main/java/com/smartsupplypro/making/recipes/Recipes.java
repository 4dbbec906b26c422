package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.RowLimit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** What other features may ask about recipes. */
@Component
@RequiredArgsConstructor
public class Recipes implements ItemRecipes {
    private final RecipeRows rows;

    /** It stays true while the product is locked. */
    public Optional<Formula> of(long productId) {
        return Optional.ofNullable(rows.of(List.of(productId)).get(productId));
    }

    /** On every level. */
    public RecipeTree below(Collection<Long> itemIds) {
        return treeOf(rows.below(itemIds), itemIds);
    }

    @Override
    public List<Part> partsOf(long kitId) {
        return of(kitId).map(Formula::parts).orElse(List.of());
    }

    @Override
    public List<Long> partsOfKits(Collection<Long> itemIds) {
        return rows.partsOfKits(itemIds);
    }

    @Override
    public BigDecimal unitCostOf(long itemId) {
        return treeOf(rows.below(List.of(itemId)), List.of()).unitCostOf(itemId);
    }

    @Override
    public Map<Long, Quantity> buildable(Collection<Long> itemIds) {
        Map<Long, Quantity> available = new HashMap<>();
        // So many of the longest recipes fit into memory.
        for (List<Long> some : Chunks.of(List.copyOf(itemIds), RowLimit.MOST / ItemQuantity.MOST_LINES)) {
            Map<Long, Formula> formulas = rows.of(some);
            RecipeTree tree = treeOf(formulas, List.of());
            formulas.keySet().forEach(id -> available.put(id, tree.buildable(id)));
        }
        return available;
    }

    private RecipeTree treeOf(Map<Long, Formula> formulas, Collection<Long> further) {
        Set<Long> ids = new HashSet<>(further);
        formulas.forEach((id, formula) -> {
            ids.add(id);
            ids.addAll(formula.partIds());
        });
        return new RecipeTree(formulas, rows.stockOf(ids));
    }
}
