package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An item's open layers, oldest first. */
public class Layers {
    private final NavigableMap<Position, Balance> open = new TreeMap<>();

    public @Nullable Layer after(Position position) {
        Map.Entry<Position, Balance> next = open.higherEntry(position);
        return next == null ? null : new Layer(next.getKey(), next.getValue());
    }

    public Balance at(Position position) {
        return open.getOrDefault(position, Balance.NOTHING);
    }

    public void put(Layer layer) {
        if (layer.content().quantity().isZero()) {
            open.remove(layer.position());
        } else {
            open.put(layer.position(), layer.content());
        }
    }

    public final void apply(Layer change) {
        put(new Layer(change.position(), at(change.position()).plus(change.content())));
    }
}
