package com.smartsupplypro.ledger.places;

import com.smartsupplypro.locations.lots.LotDetails;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The spots that something is about. What is null does not narrow them. */
public record Reach(@Nullable Long lot, @Nullable Long location) {
    public static final Reach WHOLE = new Reach(null, null);

    static Reach of(Spot spot) {
        return new Reach(spot.lot(), spot.location());
    }

    /** Where stock goes that comes in. */
    public Spot spot(long home) {
        return new Spot(
                Objects.requireNonNullElse(lot, LotDetails.NONE.id()), Objects.requireNonNullElse(location, home));
    }
}
