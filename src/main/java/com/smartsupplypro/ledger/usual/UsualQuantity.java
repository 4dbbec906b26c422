package com.smartsupplypro.ledger.usual;

import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import java.util.Optional;

/** The middle and the largest of some recent quantities. docs/reference/errors.md gives the rates that the two factors reach. */
public record UsualQuantity(Quantity median, Quantity largest) {
    private static final int FEWEST = 10;
    private static final int TIMES_THE_MEDIAN = 20;
    private static final double TIMES_THE_LARGEST = 1.5;

    /** Empty where they are too few to tell. */
    public static Optional<UsualQuantity> of(List<Quantity> recent) {
        List<Quantity> sorted = recent.stream().sorted().toList();
        return sorted.size() < FEWEST
                ? Optional.empty()
                : Optional.of(new UsualQuantity(sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1)));
    }

    public boolean isFarBelow(Quantity quantity) {
        return quantity.milli() > TIMES_THE_MEDIAN * median.milli()
                && quantity.doubleValue() > TIMES_THE_LARGEST * largest.doubleValue();
    }
}
