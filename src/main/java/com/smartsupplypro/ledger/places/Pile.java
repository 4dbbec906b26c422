package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.stream.Stream;

/** What lies in one spot, and since when its oldest part has been in stock. */
public record Pile(Spot spot, Quantity quantity, Position since) {
    static Quantity sum(Stream<Pile> piles) {
        return Quantity.sum(piles.map(Pile::quantity));
    }
}
