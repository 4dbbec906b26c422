package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.lots.LotDetails;
import java.util.Map;

/** One lot, or no lot, in one location. */
public record Spot(long lot, long location) implements Comparable<Spot> {
    /** Where all stock lies until somebody says otherwise. */
    public static final Spot BASE = new Spot(LotDetails.NONE.id(), Location.DEFAULT);

    public Spot in(long otherLocation) {
        return new Spot(lot, otherLocation);
    }

    Spot withLotOf(Map<Long, Long> counterparts) {
        return new Spot(counterparts.getOrDefault(lot, lot), location);
    }

    @Override
    public int compareTo(Spot other) {
        return lot == other.lot ? Long.compare(location, other.location) : Long.compare(lot, other.lot);
    }
}
