package com.smartsupplypro.fields;

import com.smartsupplypro.storage.locks.StoreLocks;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
public enum FieldOwner {
    ITEM(StoreLocks.Name.ITEM_FIELDS, "InventoryItem"),
    SUPPLIER(StoreLocks.Name.SUPPLIER_FIELDS, "Supplier");

    /** Held by whoever changes its fields or their values, so that no value slips past a rule or another value. */
    final StoreLocks.Name lock;

    /** As the envelope of a duplicate has it. */
    final String resourceType;
}
