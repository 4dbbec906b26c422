package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a recipe says: {@code yield} units take these parts and this extra cost. */
public record Formula(Quantity yield, BigDecimal extraCost, List<ItemRecipes.Part> parts) {
    static final Quantity ONE = Quantity.of(1);

    public List<Long> partIds() {
        return parts.stream().map(ItemRecipes.Part::itemId).toList();
    }

    /** In whole cents. */
    public BigDecimal extraCostOf(Quantity units) {
        return extraCost.multiply(units.toDecimal()).divide(this.yield.toDecimal(), 2, RoundingMode.HALF_UP);
    }

    /** Whether it could be a kit's. */
    boolean isPlain() {
        return this.yield.equals(ONE) && extraCost.signum() == 0;
    }

    /** With the survivor in the duplicate's place. Lines of both become one. */
    Formula merging(long duplicateId, Item survivor) {
        Map<Long, Quantity> sums = new LinkedHashMap<>();
        parts.forEach(part -> sums.merge(
                part.itemId() == duplicateId ? survivor.getId() : part.itemId(),
                part.quantity(),
                (one, other) -> Item.needed(survivor.getName(), one.plus(other).toDecimal())));
        return new Formula(
                this.yield,
                extraCost,
                sums.entrySet().stream()
                        .map(sum -> new ItemRecipes.Part(sum.getKey(), sum.getValue()))
                        .toList());
    }
}
