package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads places and steps for a booking. What it reads holds only while the item is locked. */
@Repository
@RequiredArgsConstructor
public class Places {
    private static final String IN_ORDER = "order by a.line_index";
    private static final int LINES_AT_ONCE = 20_000;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final LotStore lotStore;
    private final Locations locations;
    private final Availability availability;
    private final EntryReader entries;
    private final BusinessCalendar calendar;

    /** It costs nothing for an item that uses no places. */
    public PlaceBooking newBooking() {
        return new PlaceBooking(this, locations, availability, entries, calendar);
    }

    /** Without a limit on its {@code piles} where splitting the request could not make them fewer. */
    public ItemPlaces load(Item item, @Nullable RowLimit piles, RowLimit allocations) {
        ItemLots lots = new ItemLots(lotStore, item.getId());
        List<Pile> stored = pilesOf(item.getId(), lots, piles == null ? "" : "limit " + piles.firstBeyond());
        if (piles != null) {
            piles.hold(stored.size());
        }
        return new ItemPlaces(item, lots, stored, locations, allocations);
    }

    /** For an item that has had no places so far. */
    public ItemPlaces begin(Item item, RowLimit allocations) {
        ItemPlaces places =
                new ItemPlaces(item, new ItemLots(lotStore, item.getId()), List.of(), locations, allocations);
        places.shelves().makeUpTo(item.getQuantity());
        return places;
    }

    /** Takes the places back to a position, when the item had so much in all. Gives the steps from there on, in order. */
    public List<Step> rewind(ItemPlaces places, Position start, Quantity onHand) {
        long itemId = places.item().getId();
        RowLimit.checkWrite(new Select(jdbc, "step_id", "allocation")
                .where("item_id = ? and occurred_at >= ?", itemId, start.time())
                .count());
        List<Step> later = stepsIn(lines().where("a.item_id = ? and a.occurred_at >= ?", itemId, start.time())
                        .list(IN_ORDER, lineIn(places.lots())))
                .stream()
                .filter(step -> !step.position().isBefore(start))
                .toList();
        places.rewind(later, onHand);
        return later;
    }

    /** Of those entries that have one. */
    public List<Step> stepsOf(ItemPlaces places, Collection<Long> entryIds) {
        return stepsIn(lines().listAmong("a.step_id", entryIds, IN_ORDER, lineIn(places.lots())));
    }

    /** When stock of the item was moved about within this time. */
    public List<Position> internalWithin(long itemId, Interval interval) {
        return new Select(jdbc, "occurred_at, step_id", "allocation")
                .where("item_id = ? and internal and line_index = 0", itemId)
                .within("occurred_at", interval)
                .list("", (row, n) -> new Position(Columns.instant(row, 1), row.getLong(2)));
    }

    public StoredPlaces storedOf(long itemId) {
        List<StepSize> sizes = new Select(jdbc, "step_id, count(*)", "allocation")
                .where("item_id = ?", itemId)
                .list(
                        "group by occurred_at, step_id order by occurred_at, step_id",
                        (row, n) -> new StepSize(row.getLong(1), row.getInt(2)));
        List<Supplier<StoredPlaces.Portion>> portions = new ArrayList<>();
        for (List<StepSize> rest : Chunks.of(sizes, Chunks.LOOKUP_SIZE)) {
            while (!rest.isEmpty()) {
                int fitting =
                        RowLimit.fitting(rest.stream().map(StepSize::lines).toList(), LINES_AT_ONCE);
                Long[] ids = rest.stream().limit(fitting).map(StepSize::id).toArray(Long[]::new);
                portions.add(() -> portionOf(itemId, ids));
                rest = rest.subList(fitting, rest.size());
            }
        }
        return new StoredPlaces(portions.iterator(), () -> pilesOf(itemId, new ItemLots(lotStore, itemId), ""));
    }

    private record StepSize(long id, int lines) {}

    private StoredPlaces.Portion portionOf(long itemId, Long[] stepIds) {
        ItemLots lots = new ItemLots(lotStore, itemId);
        return new StoredPlaces.Portion(
                stepsIn(lines().where("a.item_id = ?", itemId)
                        .drivenBy("a.step_id = any(?)", stepIds)
                        .list(IN_ORDER, lineIn(lots))),
                lots);
    }

    void write(Collection<ItemPlaces> items) {
        PlaceChanges changes = new PlaceChanges(batches, locations);
        items.forEach(places -> places.drainInto(changes));
        changes.write();
    }

    private List<Pile> pilesOf(long itemId, ItemLots lots, String limit) {
        return new Select(jdbc, LotDetails.COLUMNS + ", p.*", "stock_place p left join lot l on l.id = p.lot_id")
                .where("p.item_id = ?", itemId)
                .list(
                        limit,
                        (row, n) -> new Pile(spotIn(row, lots), Columns.quantity(row, "quantity_milli"), sinceIn(row)));
    }

    private Select lines() {
        return new Select(jdbc, LotDetails.COLUMNS + ", a.*", "allocation a left join lot l on l.id = a.lot_id");
    }

    private static RowMapper<Step> lineIn(ItemLots lots) {
        return (row, n) -> new Step(
                new Position(Columns.instant(row, "occurred_at"), row.getLong("step_id")),
                row.getBoolean("internal"),
                new Reach(row.getObject("scope_lot_id", Long.class), row.getObject("scope_location_id", Long.class)),
                List.of(new Allocation(
                        spotIn(row, lots),
                        Columns.quantity(row, "change_milli"),
                        sinceIn(row),
                        Columns.quantityIfAny(row, row.findColumn("left_milli")))));
    }

    /** Joins steps of one line each, and puts them in order. */
    private static List<Step> stepsIn(List<Step> lines) {
        Map<Long, Step> steps = new HashMap<>();
        lines.forEach(one -> steps.computeIfAbsent(one.id(), id -> one.withLines(new ArrayList<>()))
                .lines()
                .addAll(one.lines()));
        return steps.values().stream()
                .sorted(Comparator.comparing(Step::position))
                .toList();
    }

    private static Spot spotIn(ResultSet row, ItemLots lots) throws SQLException {
        LotDetails lot = LotDetails.read(row, 0);
        lots.admit(lot);
        return new Spot(lot.id(), row.getLong("location_id"));
    }

    private static Position sinceIn(ResultSet row) throws SQLException {
        return new Position(Columns.instant(row, "since_at"), row.getLong("since_id"));
    }
}
