package com.smartsupplypro.ledger.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.util.List;
import lombok.With;

/** An entry, a count or a transfer, as the places see it. An internal one only moves stock about. {@code counted} is a count's. */
@With
public record Step(Position position, boolean internal, Reach counted, List<Allocation> lines) {
    public static Step of(Position position, List<Allocation> lines) {
        return new Step(position, false, Reach.WHOLE, lines);
    }

    /** Of an entry that has no stored step. */
    public static Step atBase(Position position, Quantity change) {
        return of(position, List.of(Allocation.of(Spot.BASE, change, position)));
    }

    public long id() {
        return position.id();
    }

    /** The lines that move stock. */
    public List<Allocation> moves() {
        return lines.stream().filter(line -> !line.change().isZero()).toList();
    }
}
