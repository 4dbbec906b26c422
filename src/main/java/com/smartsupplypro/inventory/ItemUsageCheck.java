package com.smartsupplypro.inventory;

/** A higher feature's say in what may happen to an item. It throws to refuse. The item's row is locked. */
public interface ItemUsageCheck {
    void checkItemDeletion(long itemId);

    void checkSupplierChange(long itemId);
}
