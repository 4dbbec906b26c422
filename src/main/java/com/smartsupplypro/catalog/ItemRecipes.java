package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What the books need of recipes. */
public interface ItemRecipes {
    record Part(long itemId, Quantity quantity) {}

    /** What one kit holds. It stays true while the kit is locked. */
    List<Part> partsOf(long kitId);

    /** The parts of those of the items that are kits, without a lock. */
    List<Long> partsOfKits(Collection<Long> itemIds);

    /** Rolled up through all levels. 0 without a recipe. */
    BigDecimal unitCostOf(long itemId);

    /** How many of each item the available stock of its parts allows. One without a recipe is absent. */
    Map<Long, Quantity> buildable(Collection<Long> itemIds);
}
