package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** A higher feature's say in what may happen to an item. It throws to refuse. The item's row is locked. */
public interface ItemUsageCheck {
    default void checkItemDeletion(long itemId) {}

    /** Once all have agreed. */
    default void itemDeleted(Item item) {}

    default void checkBecomingKit(long itemId) {}

    default void checkSupplierChange(long itemId) {}

    default void checkUnitChange(long itemId, @Nullable String unit) {}

    /** Whether it holds a quantity of the item that is no multiple of the step. */
    default boolean hasFinerQuantity(long itemId, Quantity step) {
        return false;
    }
}
