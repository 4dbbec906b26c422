package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.Comparator;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a step does to one spot. {@code since} is the age of the stock that it moves, and {@code left} is set by a count. */
@With
public record Allocation(
        Spot spot,
        Quantity change,
        Position since,
        @Nullable Quantity left) {
    /** For the lines of one step, in which a serial number may leave one location and come into another. */
    public static final Comparator<Allocation> LOSSES_FIRST =
            Comparator.comparing(line -> line.change().signum() >= 0);

    public static Allocation of(Spot spot, Quantity change, Position since) {
        return new Allocation(spot, change, since, null);
    }

    public static Quantity sum(List<Allocation> lines) {
        return Quantity.sum(lines.stream().map(Allocation::change));
    }

    /** The same stock, going the other way in this location. */
    public Allocation mirroredIn(long location) {
        return of(spot.in(location), change.negate(), since);
    }
}
