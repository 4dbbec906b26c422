package com.smartsupplypro.catalog;

/** A higher feature's part in a merge: it hands its records of the duplicate to the survivor, or throws to refuse. */
public interface ItemMerging {
    /** Both items are locked, and so are the recipes. */
    void merge(Item duplicate, Item survivor);
}
