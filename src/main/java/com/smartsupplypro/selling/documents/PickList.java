package com.smartsupplypro.selling.documents;

import com.smartsupplypro.ledger.history.Picks;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.selling.ReservationResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One walk along the shelves for some orders. */
public record PickList(List<ReservationResponse> orders, List<Stop> stops) {
    /** Followed by a reservation's number, it is what the bars say. */
    public static final String CODE_PREFIX = "SSPR";

    /** {@code order} is an index into the orders, and {@code kit} the name of the kit that the item is a part of. */
    record Stop(
            Location location,
            int order,
            ReservationResponse.ReservedLine line,
            @Nullable String kit,
            List<Picks.Pick> picks) {
        Quantity quantity() {
            return Quantity.sum(picks.stream().map(Picks.Pick::quantity));
        }
    }
}
