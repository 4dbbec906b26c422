package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.history.Availability;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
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
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Holds the places of the items that one document touches. Whatever it refuses, it leaves unchanged. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class PlaceBooking {
    private final Places store;
    private final Locations locations;
    private final Availability availability;
    private final EntryReader entries;
    private final BusinessCalendar calendar;

    // A new item has no id until it is saved, with its first balance.
    private final Map<Item, ItemPlaces> open = new HashMap<>();
    private final Set<ItemPlaces> touched = new LinkedHashSet<>();
    private final Map<Item, Quantity> reserved = new HashMap<>();
    private final Map<String, Long> knownLocations = new HashMap<>();
    private final Map<String, OpenLots> returnable = new HashMap<>();
    private final RowLimit piles = new RowLimit();
    private final RowLimit allocations = new RowLimit();
    private @Nullable Set<Long> quarantine;

    public PlacePlan plan(StockLine.Movement movement, @Nullable Long location) {
        Item item = movement.item();
        Placement placement = movement.placement();
        Quantity quantity = movement.change().abs();
        Map<Long, Quantity> lots = lotsIn(item, placement, quantity);
        if (movement.returnOf() != null && item.getTracking() != Tracking.NONE) {
            lots = returnable
                    .computeIfAbsent(movement.returnOf(), id -> openLotsOf(item, id))
                    .take(
                            lots,
                            quantity,
                            placement.lotField(),
                            movement.change().signum() > 0);
        }
        Wish wish = Wish.of(location, lots, quantity, placement.lotField());
        // A later movement of the same revaluation may still give the item places.
        return entry -> {
            if (item.isPlaced()) {
                book(item, Step.of(entry.position(), linesOf(item, entry, wish, placement.reserved())), placement);
            }
        };
    }

    public PlacePlan plan(StockLine.Count count, @Nullable Long location) {
        Item item = count.item();
        List<Long> lots =
                List.copyOf(lotsIn(item, count.placement(), count.counted()).keySet());
        return count.placement().lot() == null
                ? new CountPlan(this, store, item, new Reach(null, location), lots)
                : new CountPlan(this, store, item, new Reach(lots.get(0), location), List.of());
    }

    public void reverse(Item item, Entry original, Entry reversal) {
        if (!needsPlaces(item)) {
            return;
        }
        ItemPlaces places = placesOf(item);
        Optional<Step> stored = stepOf(item, original);
        List<Allocation> moves = stored.orElseGet(() ->
                        Step.atBase(original.position(), original.figures().change()))
                .moves();
        Set<Long> deleted = locations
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

    /** Stock keeps its age on its way. Of equally old stock, what has stayed leaves first. */
    public void transfer(Item item, StoredTransfer transfer, Placement from) {
        Wish wish =
                Wish.of(transfer.from(), lotsIn(item, from, transfer.quantity()), transfer.quantity(), from.lotField());
        List<Allocation> lines =
                pickingOf(item).takeFitFirst(wish, transfer.position().time(), calendar.today()).stream()
                        .flatMap(line -> Stream.of(
                                line,
                                line.mirroredIn(transfer.to())
                                        .withSince(new Position(line.since().time(), transfer.id()))))
                        .toList();
        placesOf(item).book(Step.of(transfer.position(), lines).withInternal(true));
    }

    /** The two sides of each portion of a merge, to be booked in turn. */
    public record Handover(PlacePlan departure, PlacePlan arrival) {}

    /** Stock stays in its location, and goes into the lot of the same name. */
    public Handover handOver(Item from, Item to) {
        if (!from.isPlaced() && !to.isPlaced()) {
            return new Handover(PlacePlan.NONE, PlacePlan.NONE);
        }
        ItemPlaces source = placesOf(from);
        ItemPlaces target = placesOf(to);
        Map<Long, Long> lots = target.lots()
                .adopt(source.shelves()
                        .within(Reach.WHOLE)
                        .map(pile -> source.lots().get(pile.spot().lot()))
                        .toList());
        List<Allocation> underWay = new ArrayList<>();
        return new Handover(
                entry -> {
                    underWay.addAll(pickingOf(from)
                            .take(Wish.of(Reach.WHOLE, entry.figures().change().abs()), entry.time()));
                    source.book(Step.of(entry.position(), List.copyOf(underWay)));
                },
                entry -> {
                    target.book(Step.of(
                            entry.position(),
                            underWay.stream()
                                    .map(line -> Allocation.of(
                                            line.spot().withLotOf(lots),
                                            line.change().negate(),
                                            entry.position()))
                                    .toList()));
                    underWay.clear();
                });
    }

    public List<LotDetails> lotsNamed(Item item, Placement placement) {
        return lotsIn(item, placement, Quantity.ZERO).keySet().stream()
                .map(placesOf(item).lots()::get)
                .toList();
    }

    public void hold(StockLine.Hold line) {
        // Only an item that is kept by place is asked for its reservations.
        Picking picking = pickingOf(line.item());
        if (!line.mayWait()) {
            picking.checkAvailable(line.quantity(), reservedOf(line.item()), calendar.today());
        }
    }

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

    /** Takes the item's places back to the start, when it had so much in all. Null for an item without places. */
    public @Nullable PlaceReplay replay(
            Item item, Position start, Quantity onHand, Collection<Entry> edited, Set<Long> voidedTransfers) {
        if (!needsPlaces(item)) {
            return null;
        }
        ItemPlaces places = placesOf(item);
        List<Step> steps = store.rewind(places, start, onHand);
        Map<Long, Instant> times = edited.stream().collect(Collectors.toMap(Entry::id, Entry::time));
        return new PlaceReplay(
                places,
                steps.stream().collect(Collectors.toMap(Step::id, step -> step)),
                new InternalSteps(places, steps, times, voidedTransfers, locations));
    }

    public List<Position> transfersWithin(Item item, Interval interval) {
        return item.isPlaced() ? store.internalWithin(item.getId(), interval) : List.of();
    }

    /** The items must have their ids by now. */
    public void write() {
        store.write(touched);
        touched.clear();
    }

    /** From now on, the item is kept by place. */
    ItemPlaces placesOf(Item item) {
        ItemPlaces places = open.computeIfAbsent(item, first -> {
            ItemPlaces present = item.isPlaced()
                    ? store.load(item, open.isEmpty() ? null : piles, allocations)
                    : store.begin(item, allocations);
            present.noteMisfits();
            return present;
        });
        item.keepByPlace();
        touched.add(places);
        return places;
    }

    public long location(String id, String field) {
        return knownLocations.computeIfAbsent(
                id, first -> locations.named(id, field).getId());
    }

    /** How much of which lots the line names, in its order. */
    private Map<Long, Quantity> lotsIn(Item item, Placement placement, Quantity quantity) {
        if (item.getTracking() == Tracking.NONE && item.getHomeLocationId() == null && placement.locationId() == null) {
            return Map.of();
        }
        Map<Long, Quantity> lots = new LinkedHashMap<>();
        placesOf(item)
                .lots()
                .obtain(placement, item.getTracking() == Tracking.SERIAL)
                .forEach(lot -> lots.put(lot, placement.lot() == null ? Quantity.of(1) : quantity));
        return lots;
    }

    /** Serial numbers may have been switched on with no booking since. */
    private static boolean needsPlaces(Item item) {
        return item.isPlaced() || item.getTracking() == Tracking.SERIAL;
    }

    private Picking pickingOf(Item item) {
        return new Picking(placesOf(item), location -> {
            quarantine = Objects.requireNonNullElseGet(quarantine, locations::heldBack);
            return quarantine.contains(location);
        });
    }

    private Quantity reservedOf(Item item) {
        return reserved.computeIfAbsent(item, first -> availability.reserved(item.getId()));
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
        Picking picking = pickingOf(item);
        if (!entry.fact().reason().isDemand()) {
            return picking.take(wish, entry.time());
        }
        // A sale before the item's latest change has happened, whatever is promised today.
        boolean backdated = entry.time().isBefore(item.notBeforeLastMove(entry.time()));
        return picking.sell(
                wish,
                entry.time(),
                calendar.dayOf(entry.time()),
                fromReserved || backdated ? Quantity.ZERO : reservedOf(item),
                calendar.today());
    }

    public @Nullable Long locationIn(Placement placement) {
        return placement.locationId() == null ? null : location(placement.locationId(), "locationId");
    }

    private Optional<Step> stepOf(Item item, Entry entry) {
        return store.stepsOf(placesOf(item), List.of(entry.id())).stream().findFirst();
    }

    private OpenLots openLotsOf(Item item, String originId) {
        long id = Ids.ENTRY.parse(originId);
        List<Step> steps = store.stepsOf(placesOf(item), entries.withReturns(List.of(id)));
        steps.forEach(step -> piles.hold(step.lines().size()));
        if (entries.find(id).orElseThrow().itemId() != item.getId()) {
            // Its item has been merged into this one.
            ItemLots lots = placesOf(item).lots();
            Map<Long, Long> own = lots.adopt(steps.stream()
                    .flatMap(step -> step.lines().stream())
                    .map(line -> lots.get(line.spot().lot()))
                    .toList());
            steps = steps.stream()
                    .map(step -> step.withLines(step.lines().stream()
                            .map(line -> line.withSpot(line.spot().withLotOf(own)))
                            .toList()))
                    .toList();
        }
        return new OpenLots(placesOf(item), id, steps);
    }
}
