package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import java.util.Map;

/** All that is stored of one item's places, for the ledger check. The steps are in order. */
public record StoredPlaces(List<Step> steps, List<Pile> piles, ItemLots lots) {
    /** Whether this history is possible, leaves what its counts found, and ends in the stored piles. */
    public boolean followFrom(List<Step> history, Map<Long, Quantity> counted) {
        Shelves shelves = new Shelves(List.of());
        for (Step step : history) {
            step.lines().forEach(shelves::apply);
            Quantity found = counted.get(step.id());
            if (!step.lines().stream().allMatch(line -> holds(line, shelves))
                    || (found != null && !found.equals(shelves.total(step.counted())))) {
                return false;
            }
        }
        return shelves.within(Reach.WHOLE).count() == piles.size()
                && piles.stream().allMatch(pile -> shelves.at(pile.spot()).equals(pile.quantity()));
    }

    private boolean holds(Allocation line, Shelves shelves) {
        Quantity after = shelves.at(line.spot());
        return after.signum() >= 0
                && (line.left() == null || line.left().equals(after))
                && !(lots.get(line.spot().lot()).serial()
                        && shelves.total(new Reach(line.spot().lot(), null)).exceeds(Quantity.of(1)));
    }
}
