package com.smartsupplypro.inventory.places;

/** What keeps an item's stock from being sold, as SQL for a query of {@code item i}. Both are sums, so neither can drift. */
public final class Availability {
    /** Its parameter is today. */
    public static final String EXPIRED_OR_BLOCKED = """
    case when i.placed then (select sum(p.quantity_milli) from stock_place p left join lot k on k.id = p.lot_id
    where p.item_id = i.id and (k.blocked or k.expires_on < ?)) end""";

    /** Its parameter is now. */
    public static final String RESERVED = """
    case when i.placed then (select sum(r.quantity_milli - r.fulfilled_milli) from reservation_line r
    where r.item_id = i.id and r.holds_until > ?) end""";

    private Availability() {}
}
