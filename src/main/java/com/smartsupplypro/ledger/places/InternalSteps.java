package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Takes, in a replay, the steps that the books know nothing of: the transfers, and the clearing of each deleted location,
 * which moves to the default one whatever the corrected history has left there.
 */
public final class InternalSteps {
    private final ItemPlaces places;
    private final NavigableMap<Position, Runnable> due = new TreeMap<>();

    /** {@code moved} has the times of corrected entries, and {@code voided} the ids of transfers. */
    public InternalSteps(
            ItemPlaces places, List<Step> stored, Map<Long, Instant> moved, Set<Long> voided, Locations locations) {
        this.places = places;
        Map<Long, Instant> afterLastUse = new HashMap<>();
        for (Step step : stored) {
            boolean clears = step.id() < 0;
            Instant after = clears
                    ? step.position().time()
                    : moved.getOrDefault(step.id(), step.position().time()).plusMillis(1);
            step.lines().forEach(line -> afterLastUse.merge(line.spot().location(), after, InternalSteps::later));
            if (clears || voided.contains(step.id())) {
                places.forget(step.id());
            } else if (step.internal()) {
                due.put(step.position(), () -> places.rebook(step, step));
            }
        }
        locations.deletedAmong(afterLastUse.keySet()).forEach((location, deleted) -> {
            Position position = new Position(later(deleted, afterLastUse.getOrDefault(location, deleted)), -location);
            due.put(position, () -> clear(location, position));
        });
    }

    public void takeBefore(Position position) {
        Map<Position, Runnable> earlier = due.headMap(position);
        earlier.values().forEach(Runnable::run);
        earlier.clear();
    }

    private void clear(long location, Position position) {
        List<Allocation> lines = places.shelves()
                .within(new Reach(null, location))
                .map(pile -> Allocation.of(pile.spot(), pile.quantity().negate(), pile.since()))
                .flatMap(line -> Stream.of(line, line.mirroredIn(Location.DEFAULT)))
                .toList();
        if (!lines.isEmpty()) {
            places.book(Step.of(position, lines).withInternal(true));
        }
    }

    private static Instant later(Instant one, Instant other) {
        return one.isBefore(other) ? other : one;
    }
}
