package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One item's stock, spot by spot, at one moment. */
public final class Shelves {
    private final NavigableMap<Spot, Pile> piles = new TreeMap<>();

    Shelves(Collection<Pile> start) {
        start.forEach(pile -> piles.put(pile.spot(), pile));
    }

    public Quantity at(Spot spot) {
        Pile pile = piles.get(spot);
        return pile == null ? Quantity.ZERO : pile.quantity();
    }

    public Stream<Pile> within(Reach reach) {
        Long lot = reach.lot();
        return (lot == null ? piles : piles.subMap(new Spot(lot, Long.MIN_VALUE), new Spot(lot, Long.MAX_VALUE)))
                .values().stream()
                        .filter(pile -> reach.location() == null || pile.spot().location() == reach.location());
    }

    int size() {
        return piles.size();
    }

    public Quantity total(Reach reach) {
        return Pile.sum(within(reach));
    }

    /** Gives the line as it is to be stored: stock that leaves has the age of its pile, which undoing it restores. */
    Allocation apply(Allocation line) {
        Pile before = piles.get(line.spot());
        add(line.spot(), line.change(), line.since());
        return before != null && line.change().signum() < 0 ? line.withSince(before.since()) : line;
    }

    void undo(List<Allocation> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            Allocation line = lines.get(i);
            add(line.spot(), line.change().negate(), line.since());
        }
    }

    /** Entries without a step are at the base, which therefore has all that is nowhere else. */
    void makeUpTo(Quantity whole) {
        add(Spot.BASE, whole.minus(total(Reach.WHOLE)), Position.FIRST);
    }

    private void add(Spot spot, Quantity change, Position since) {
        Pile before = piles.getOrDefault(spot, new Pile(spot, Quantity.ZERO, since));
        Quantity after = before.quantity().plus(change);
        if (after.isZero()) {
            piles.remove(spot);
        } else {
            piles.put(
                    spot,
                    new Pile(
                            spot,
                            after,
                            change.signum() > 0 && since.isBefore(before.since()) ? since : before.since()));
        }
    }
}
