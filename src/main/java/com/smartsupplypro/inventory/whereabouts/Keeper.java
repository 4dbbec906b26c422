package com.smartsupplypro.inventory.whereabouts;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.Count;
import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.PlaceKeeper;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.inventory.catalog.Tracking;
import com.smartsupplypro.inventory.places.Allocation;
import com.smartsupplypro.inventory.places.InternalSteps;
import com.smartsupplypro.inventory.places.ItemPlaces;
import com.smartsupplypro.inventory.places.Picking;
import com.smartsupplypro.inventory.places.PlaceChanges;
import com.smartsupplypro.inventory.places.Reach;
import com.smartsupplypro.inventory.places.Step;
import com.smartsupplypro.inventory.places.Wish;
import com.smartsupplypro.inventory.places.locations.Location;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Holds the places of the items that one booking touches. */
@RequiredArgsConstructor
final class Keeper implements PlaceKeeper {
    private final Stockroom room;

    // A new item has no id until it is saved, with its first balance.
    private final Map<Item, ItemPlaces> open = new HashMap<>();
    private final Set<Item> touched = new LinkedHashSet<>();
    private final Map<Item, Quantity> reserved = new HashMap<>();
    private final Map<String, Long> locations = new HashMap<>();
    private final Map<String, OpenLots> returnable = new HashMap<>();
    private final RowLimit piles = new RowLimit();
    private final RowLimit allocations = new RowLimit();

    @Override
    public Plan plan(Item item, Movement movement) {
        Placement placement = movement.placement();
        Quantity quantity = movement.change().abs();
        Long location = locationIn(placement);
        if (movement.change().signum() > 0 && movement.returnOf() == null) {
            room.validator().checkNamed(item, placement);
        }
        Map<Long, Quantity> lots = lotsIn(item, placement, quantity);
        if (movement.returnOf() != null && item.getTracking() != Tracking.NONE) {
            lots = returnable
                    .computeIfAbsent(movement.returnOf(), id -> openLotsOf(item, id))
                    .take(lots, quantity, placement.lotField());
        }
        Wish wish = Wish.of(location, lots, quantity, placement.lotField());
        // A later movement of the same revaluation may still give the item places.
        return entry -> {
            if (item.isPlaced()) {
                book(item, Step.of(entry.position(), linesOf(item, entry, wish, placement.reserved())), placement);
            }
        };
    }

    @Override
    public Plan plan(Item item, Count count) {
        Long location = locationIn(count.placement());
        List<Long> lots =
                List.copyOf(lotsIn(item, count.placement(), count.counted()).keySet());
        return count.placement().lot() == null
                ? new CountPlan(this, room.places(), item, new Reach(null, location), lots)
                : new CountPlan(this, room.places(), item, new Reach(lots.get(0), location), List.of());
    }

    @Override
    public void reverse(Item item, Entry original, Entry reversal) {
        if (!item.isPlaced()) {
            return;
        }
        ItemPlaces places = placesOf(item);
        Optional<Step> stored = stepOf(item, original);
        List<Allocation> moves = stored.orElseGet(() ->
                        Step.atBase(original.position(), original.figures().change()))
                .moves();
        Set<Long> deleted = room.locations()
                .deletedAmong(moves.stream().map(line -> line.spot().location()).toList())
                .keySet();
        places.book(Step.of(
                reversal.position(),
                moves.stream()
                        .map(line -> line.mirroredIn(
                                line.change().signum() < 0
                                                && deleted.contains(line.spot().location())
                                        ? Location.DEFAULT
                                        : line.spot().location()))
                        .sorted(Allocation.LOSSES_FIRST)
                        .toList()));
        if (original.fact().counted() != null && stored.isPresent()) {
            places.replace(Step.of(
                    original.position(),
                    moves.stream().map(line -> line.withLeft(null)).toList()));
        }
    }

    @Override
    public void checkCorrection(Item item, Entry stored, Entry wanted) {
        boolean isCount = stored.fact().counted() != null;
        boolean resized = isCount
                ? !Objects.equals(stored.fact().counted(), wanted.fact().counted())
                : !stored.fact().change().equals(wanted.fact().change());
        if (!item.isPlaced() || !resized || wanted.fact().voided()) {
            return;
        }
        List<Allocation> lines = stepOf(item, stored).map(Step::lines).orElse(List.of());
        if ((!isCount && lines.size() > 1)
                || lines.stream()
                        .anyMatch(line ->
                                placesOf(item).lots().get(line.spot().lot()).serial())) {
            throw new BusinessStateException("stock.correction.allocations")
                    .blaming(isCount ? "counted" : "change", null);
        }
    }

    @Override
    public Pass replay(
            Item item, Position start, Quantity onHand, Collection<Entry> edited, Set<Long> voidedTransfers) {
        if (!item.isPlaced()) {
            return Pass.NONE;
        }
        ItemPlaces places = placesOf(item);
        List<Step> steps = room.places().rewind(places, item.getId(), start, onHand);
        Map<Long, Instant> times = edited.stream().collect(Collectors.toMap(Entry::id, Entry::time));
        return new PlacePass(
                places,
                steps.stream().collect(Collectors.toMap(Step::id, step -> step)),
                new InternalSteps(places, steps, times, voidedTransfers, room.locations()));
    }

    @Override
    public void write() {
        if (!touched.isEmpty()) {
            PlaceChanges changes = room.places().changes();
            touched.forEach(item -> changes.add(Objects.requireNonNull(open.get(item)), item.getId()));
            touched.clear();
            changes.write();
        }
    }

    /** From now on, the item is kept by place. */
    ItemPlaces placesOf(Item item) {
        ItemPlaces places = open.computeIfAbsent(
                item,
                first -> item.isPlaced()
                        ? room.places().load(item.getId(), item, open.isEmpty() ? null : piles, allocations)
                        : room.places().begin(item.getId(), item, item.getQuantity(), allocations));
        item.keepByPlace();
        touched.add(item);
        return places;
    }

    long location(String id, String field) {
        return locations.computeIfAbsent(
                id, first -> room.locations().named(id, field).getId());
    }

    /** How much of which lots the request names, in its order. */
    Map<Long, Quantity> lotsIn(Item item, Placement placement, Quantity quantity) {
        Item details = item;
        room.validator().check(details, placement, quantity);
        if (details.getTracking() == Tracking.NONE
                && details.getHomeLocationId() == null
                && placement.locationId() == null) {
            return Map.of();
        }
        Map<Long, Quantity> lots = new LinkedHashMap<>();
        placesOf(item)
                .lots()
                .obtain(placement, details.getTracking() == Tracking.SERIAL)
                .forEach(lot -> lots.put(lot, placement.lot() == null ? Quantity.of(1) : quantity));
        return lots;
    }

    Quantity reservedOf(Item item) {
        return reserved.computeIfAbsent(
                item,
                first -> room.reservations()
                        .reserved(item.getId(), room.calendar().now()));
    }

    /** The lines have been picked from what is there, so only a serial number that is in stock can still be in the way. */
    private void book(Item item, Step step, Placement placement) {
        try {
            placesOf(item).book(step);
        } catch (BusinessStateException e) {
            throw placement.serials().isEmpty() ? e : e.blaming("serials", null);
        }
    }

    private List<Allocation> linesOf(Item item, Entry entry, Wish wish, boolean fromReserved) {
        if (entry.figures().change().signum() > 0) {
            return wish.parts().entrySet().stream()
                    .map(part -> Allocation.of(part.getKey().spot(item.home()), part.getValue(), entry.position()))
                    .toList();
        }
        Picking picking = placesOf(item).picking();
        if (!entry.fact().reason().isDemand()) {
            return picking.take(wish, entry.time());
        }
        // A sale before the item's latest change has happened, whatever is promised today.
        boolean backdated = entry.time().isBefore(item.notBeforeLastMove(entry.time()));
        BusinessCalendar calendar = room.calendar();
        return picking.sell(
                wish,
                entry.time(),
                calendar.dayOf(entry.time()),
                fromReserved || backdated ? Quantity.ZERO : reservedOf(item),
                calendar.today());
    }

    private @Nullable Long locationIn(Placement placement) {
        return placement.locationId() == null ? null : location(placement.locationId(), "locationId");
    }

    private Optional<Step> stepOf(Item item, Entry entry) {
        return room.places().stepsOf(placesOf(item), List.of(entry.id())).stream()
                .findFirst();
    }

    private OpenLots openLotsOf(Item item, String originId) {
        long id = Ids.ENTRY.parse(originId);
        List<Step> steps = room.places().stepsOf(placesOf(item), room.entries().withReturns(List.of(id)));
        steps.forEach(step -> piles.hold(step.lines().size()));
        return new OpenLots(placesOf(item), id, steps);
    }
}
