package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** Some recipes with the stock of their items. Each is worked out once, however many products share it. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class RecipeTree {
    private final Map<Long, Formula> formulas;
    private final Map<Long, PartStock> items;
    private final Map<Long, BigDecimal> costs = new HashMap<>();

    public Optional<Formula> formulaOf(long itemId) {
        return Optional.ofNullable(formulas.get(itemId));
    }

    public PartStock item(long itemId) {
        return Objects.requireNonNull(items.get(itemId));
    }

    /** A bought item may have a recipe too, but as a part it is taken to be bought. */
    public boolean isMadeByRecipe(long partId) {
        return formulas.containsKey(partId) && item(partId).kind() == ItemKind.MADE;
    }

    /** By its recipe, or 0. */
    public BigDecimal unitCostOf(long productId) {
        return shown(rolledUp(productId));
    }

    BigDecimal unitCostAsPart(long partId) {
        return shown(asPart(partId));
    }

    /** From the stock of its own lines, without making any of those. */
    public Quantity buildable(long productId) {
        return formulaOf(productId).stream()
                .flatMap(formula -> formula.parts().stream()
                        .map(part -> item(part.itemId())
                                .usable()
                                .toDecimal()
                                .multiply(formula.yield().toDecimal())
                                .divide(
                                        part.quantity().toDecimal(),
                                        item(productId).decimals(),
                                        RoundingMode.DOWN)))
                .min(Comparator.naturalOrder())
                .map(units -> Quantity.of(units.min(Quantity.MOST.toDecimal())))
                .orElse(Quantity.ZERO);
    }

    /** These items and all that is below them, each before any of its parts. */
    public List<Long> productsFirst(Collection<Long> itemIds) {
        Deque<Long> order = new ArrayDeque<>();
        Set<Long> seen = new HashSet<>();
        itemIds.forEach(id -> visit(id, seen, order));
        return List.copyOf(order);
    }

    private void visit(long itemId, Set<Long> seen, Deque<Long> order) {
        if (seen.add(itemId)) {
            formulaOf(itemId).ifPresent(formula -> formula.partIds().forEach(part -> visit(part, seen, order)));
            order.addFirst(itemId);
        }
    }

    private BigDecimal asPart(long partId) {
        return isMadeByRecipe(partId) ? rolledUp(partId) : item(partId).ownCost();
    }

    private BigDecimal rolledUp(long productId) {
        Formula formula = formulas.get(productId);
        // Outside a snapshot, recipes that changed between two queries may look like a loop.
        if (formula != null && costs.putIfAbsent(productId, BigDecimal.ZERO) == null) {
            costs.put(
                    productId,
                    formula.parts().stream()
                            .map(part -> asPart(part.itemId())
                                    .multiply(part.quantity().toDecimal()))
                            .reduce(formula.extraCost(), BigDecimal::add)
                            .divide(formula.yield().toDecimal(), MathContext.DECIMAL128));
        }
        return costs.getOrDefault(productId, BigDecimal.ZERO);
    }

    private static BigDecimal shown(BigDecimal cost) {
        return Amounts.tidy(cost.setScale(6, RoundingMode.HALF_UP));
    }
}
