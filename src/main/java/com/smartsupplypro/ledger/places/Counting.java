package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.Location;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;

/** Turns a count into a step that leaves each spot within its reach with a certain balance. It changes nothing. */
@RequiredArgsConstructor
public final class Counting {
    private final ItemPlaces places;
    private final Reach reach;
    private final Position position;

    /** A loss is picked like any other. */
    public Step find(Quantity counted, Supplier<Spot> forGain) {
        Quantity change = counted.minus(places.shelves().total(reach));
        Map<Spot, Quantity> left = new LinkedHashMap<>();
        if (change.signum() > 0) {
            Spot spot = forGain.get();
            left.put(spot, places.shelves().at(spot).plus(change));
        } else {
            new Picking(places, location -> false)
                    .take(Wish.of(reach, change.negate()), position.time())
                    .forEach(line -> left.put(
                            line.spot(), places.shelves().at(line.spot()).plus(line.change())));
        }
        places.shelves().within(reach).forEach(pile -> left.putIfAbsent(pile.spot(), pile.quantity()));
        return leave(left);
    }

    /** These serial numbers are all that is there. */
    public Step findSerials(List<Long> serials) {
        Map<Spot, Quantity> left = new LinkedHashMap<>();
        for (long serial : serials) {
            Reach one = new Reach(serial, reach.location());
            left.put(
                    places.shelves()
                            .within(one)
                            .findFirst()
                            .map(Pile::spot)
                            .orElse(one.spot(places.item().home())),
                    Quantity.of(1));
        }
        return leave(left);
    }

    /** Whatever else lies within the reach is gone. */
    public Step leave(Map<Spot, Quantity> balances) {
        Map<Spot, Quantity> left = new LinkedHashMap<>(balances);
        places.shelves().within(reach).forEach(pile -> left.putIfAbsent(pile.spot(), Quantity.ZERO));
        List<Allocation> lines = left.entrySet().stream()
                .map(spot -> new Allocation(
                        spot.getKey(),
                        spot.getValue().minus(places.shelves().at(spot.getKey())),
                        position,
                        spot.getValue()))
                .filter(line -> !line.change().isZero() || !Quantity.ZERO.equals(line.left()))
                .sorted(Allocation.LOSSES_FIRST)
                .toList();
        // The reach is stored with the lines, so a count of nothing needs one too.
        Allocation nothing = new Allocation(reach.spot(Location.DEFAULT), Quantity.ZERO, position, Quantity.ZERO);
        return new Step(position, false, reach, lines.isEmpty() ? List.of(nothing) : lines);
    }
}
