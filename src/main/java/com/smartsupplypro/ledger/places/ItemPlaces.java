package com.smartsupplypro.ledger.places;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.locations.lots.LotDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.experimental.Accessors;
import org.jspecify.annotations.Nullable;

/** The places of one locked item while a booking works on them. */
@Accessors(fluent = true)
public final class ItemPlaces {
    @Getter
    private final Item item;

    @Getter
    private final ItemLots lots;

    @Getter
    private final Shelves shelves;

    @Getter(AccessLevel.PACKAGE)
    private final Refusals refusals;

    private final Map<Spot, Pile> stored = new HashMap<>();
    private final Map<Long, Step> unstored = new LinkedHashMap<>();
    private final Set<Long> outdated = new HashSet<>();
    private final RowLimit allocations;
    private boolean rewound;
    private Quantity misfitsBefore = Quantity.ZERO;

    ItemPlaces(Item item, ItemLots lots, List<Pile> piles, Locations locations, RowLimit allocations) {
        this.allocations = allocations;
        this.item = item;
        this.lots = lots;
        shelves = new Shelves(piles);
        refusals = new Refusals(item, lots, locations);
        piles.forEach(pile -> stored.put(pile.spot(), pile));
    }

    /** What is on hand now is not the booking's fault, whether it fits the item's tracking or not. */
    void noteMisfits() {
        misfitsBefore = misfits();
    }

    /** Stock without a lot fits an item with lots, which may have had it when they were switched on. */
    boolean fits(long lot) {
        return switch (item.getTracking()) {
            case NONE -> lot == LotDetails.NONE.id();
            case LOT -> !lots.get(lot).serial();
            case SERIAL -> lots.get(lot).serial();
        };
    }

    public void book(Step step) {
        allocations.hold(step.lines().size());
        int before = shelves.size();
        Step done = pass(step);
        // Every later booking reads them all, and refusing those would leave no way to get rid of any.
        if (shelves.size() > Math.max(before, RowLimit.MOST)) {
            shelves.undo(done.lines());
            throw InvalidRequestException.businessRuleViolation("error.limit.places", item.getName(), RowLimit.MOST);
        }
        unstored.put(step.id(), done);
    }

    /** Stores the step only if it has come out differently. */
    public void rebook(Step former, Step step) {
        Step result = pass(step);
        if (!result.equals(former)) {
            replace(result);
        }
    }

    /** Takes the step without storing it, or refuses and changes nothing. */
    public Step pass(Step step) {
        List<Allocation> done = new ArrayList<>();
        try {
            for (Allocation line : step.lines()) {
                check(line, step.position().time());
                done.add(shelves.apply(line));
            }
        } catch (DomainException e) {
            shelves.undo(done);
            throw e;
        }
        return step.withLines(done);
    }

    /** Changes what is stored of a step, and no stock. */
    public void replace(Step step) {
        forget(step.id());
        unstored.put(step.id(), step);
    }

    public void forget(long stepId) {
        outdated.add(stepId);
    }

    /** Goes back to before these steps, when the item had so much in all. */
    void rewind(List<Step> later, Quantity whole) {
        for (int i = later.size() - 1; i >= 0; i--) {
            shelves.undo(later.get(i).lines());
        }
        shelves.makeUpTo(whole);
        rewound = true;
    }

    @Nullable
    Instant timeIfPast(Instant time) {
        return rewound ? time : null;
    }

    /** Hands over what has changed since the last time. */
    void drainInto(PlaceChanges changes) {
        // Only the result counts, since a replay passes through times of another tracking.
        if (misfits().exceeds(misfitsBefore)) {
            throw Refusals.misfit(item);
        }
        long itemId = item.getId();
        lots.write(
                itemId,
                unstored.values().stream()
                        .flatMap(step -> step.lines().stream())
                        .map(line -> line.spot().lot())
                        .collect(Collectors.toSet()));
        outdated.forEach(id -> changes.deleteStep(itemId, id));
        unstored.values().forEach(step -> changes.insertStep(itemId, step));
        outdated.clear();
        unstored.clear();

        Map<Spot, Pile> gone = new HashMap<>(stored);
        stored.clear();
        shelves.within(Reach.WHOLE).forEach(pile -> {
            changes.putPile(itemId, gone.remove(pile.spot()), pile);
            stored.put(pile.spot(), pile);
        });
        gone.keySet().forEach(spot -> changes.deletePile(itemId, spot));
    }

    private void check(Allocation line, Instant time) {
        Spot spot = line.spot();
        if (line.change().negate().exceeds(shelves.at(spot))) {
            throw refusals.shortage(
                    Reach.of(spot), shelves.at(spot), line.change().negate(), timeIfPast(time));
        }
        Reach lot = new Reach(spot.lot(), null);
        if (line.change().signum() > 0
                && lots.get(spot.lot()).serial()
                && shelves.total(lot).plus(line.change()).exceeds(Quantity.of(1))) {
            throw refusals.serialTwice(
                    shelves.within(lot).findFirst().map(Pile::spot).orElse(spot), timeIfPast(time));
        }
    }

    private Quantity misfits() {
        return Pile.sum(
                shelves.within(Reach.WHOLE).filter(pile -> !fits(pile.spot().lot())));
    }
}
