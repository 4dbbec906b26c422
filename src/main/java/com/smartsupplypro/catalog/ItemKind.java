package com.smartsupplypro.catalog;

/** How an item comes to be. A kit is sold as its parts, and never stocked. */
public enum ItemKind {
    BOUGHT,
    MADE,
    KIT
}
