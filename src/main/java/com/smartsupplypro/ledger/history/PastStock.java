package com.smartsupplypro.ledger.history;

/** What an item had before a time, as SQL for a query of {@code item i}. That time is both of each expression's parameters. */
public final class PastStock {
    private static final String FROM_ITEM_OR_LAST_ENTRY = """
            case when i.last_moved_at < ? then %s else
                (select %s from stock_entry e
                 where e.item_id = i.id and e.occurred_at < ? and (e.quantity_change_milli <> 0 or e.value_change <> 0)
                 order by e.item_id desc, e.occurred_at desc, e.id desc limit 1) end""";

    public static final String QUANTITY =
            "coalesce(" + FROM_ITEM_OR_LAST_ENTRY.formatted("i.quantity_milli", "e.quantity_after_milli") + ", 0)";

    /** One array, since a second subquery would search the index again. Null before the first movement. */
    public static final String QUANTITY_AND_VALUE = FROM_ITEM_OR_LAST_ENTRY.formatted(
            "array[i.quantity_milli, i.stock_value]", "array[e.quantity_after_milli, e.value_after]");

    private PastStock() {}
}
