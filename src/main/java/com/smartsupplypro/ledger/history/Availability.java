package com.smartsupplypro.ledger.history;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What keeps an item's stock from being sold, as SQL for a query of {@code item i}. Both are sums, so neither can drift. */
@Component
@RequiredArgsConstructor
public class Availability {
    /** Its parameter is today. */
    public static final String EXPIRED_OR_BLOCKED = """
    case when i.placed then (select sum(p.quantity_milli) from stock_place p left join lot k on k.id = p.lot_id
            left join location q on q.id = p.location_id where p.item_id = i.id and (q.held_back or k.blocked or k.expires_on < ?)) end""";

    /** Its parameter is now. */
    public static final String RESERVED = """
    case when i.placed then (select sum(r.quantity_milli - r.fulfilled_milli) from reservation_line r
    where r.item_id = i.id and r.holds_until > ?) end""";

    /** Its parameters are today and now. */
    public static final String AVAILABLE =
            "i.quantity_milli - coalesce(" + EXPIRED_OR_BLOCKED + ", 0) - coalesce(" + RESERVED + ", 0)";

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    public Map<Long, Quantity> unavailable(List<Long> itemIds) {
        return new Select(jdbc, "i.id, " + EXPIRED_OR_BLOCKED + ", " + RESERVED, "item i")
                .withColumnValues(calendar.today(), calendar.now())
                .mapAmong(
                        "i.id",
                        itemIds,
                        "",
                        (row, n) -> Columns.quantity(row, 2).plus(Columns.quantity(row, 3)));
    }

    /** What could be sold if nothing were reserved. */
    public Map<Long, Quantity> saleable(Collection<Long> itemIds) {
        return new Select(jdbc, "i.id, i.quantity_milli - coalesce(" + EXPIRED_OR_BLOCKED + ", 0)", "item i")
                .withColumnValues(calendar.today())
                .mapAmong("i.id", itemIds, "", (row, n) -> Columns.quantity(row, 2));
    }

    /** What is available of those that are below their minimum. Of an item without places and reservations, all is. */
    public Map<Long, Quantity> ofLowItemsWithPlaces(@Nullable LowBy by) {
        Map<Long, Quantity> available = new HashMap<>();
        belowMinimum(new Select(jdbc, "i.id, " + AVAILABLE, "item i"), by)
                .withColumnValues(calendar.today(), calendar.now())
                .drivenBy("i.placed = ?", true)
                .forEach(row -> available.put(row.getLong(1), Columns.quantity(row, 2)));
        return available;
    }

    /** Narrows a query of {@code item i}. A kit has no stock to be low. */
    public Select belowMinimum(Select items, @Nullable LowBy by) {
        Select low = by == LowBy.AVAILABLE
                ? items.where(AVAILABLE + " < i.minimum_quantity_milli", calendar.today(), calendar.now())
                : items.where("i.quantity_milli < i.minimum_quantity_milli");
        return low.where("i.kind <> 'KIT'");
    }

    /** What one open reservation still holds of an item. */
    public record Hold(long reservationId, String reference, Quantity quantity) {}

    /** The oldest first. */
    public List<Hold> holdsOn(long itemId) {
        return new Select(
                        jdbc,
                        "r.id, r.reference, l.quantity_milli - l.fulfilled_milli",
                        "reservation_line l left join reservation r on r.id = l.reservation_id")
                .where("l.item_id = ? and l.holds_until > ?", itemId, calendar.now())
                .list(
                        "order by r.id",
                        (row, n) -> new Hold(row.getLong(1), row.getString(2), Columns.quantity(row, 3)));
    }

    /** What open reservations hold of the item. It can only fall while the item is locked. */
    public Quantity reserved(long itemId) {
        return new Select(jdbc, "sum(quantity_milli - fulfilled_milli)", "reservation_line")
                .where("item_id = ? and holds_until > ?", itemId, calendar.now())
                .one((row, n) -> Columns.quantity(row, 1))
                .orElseThrow();
    }
}
