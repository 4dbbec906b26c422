package com.smartsupplypro.stock.items;

/** What purchasing adds to an item's answer and to the search, as SQL, so that one query reads it all. */
public interface ItemSourcing {

    /** An expression for what open orders have outstanding of {@code item i}. */
    String onOrder();

    /** A query for the ids of the items with a supplier's SKU that is like its one parameter. */
    String withSupplierSku();
}
