package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.costing.Layers;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One item's layers, read from the store only as far as they are needed. */
public final class StoredLayers extends Layers {
    /** Beyond these, reading on in order is quicker than looking each layer up. */
    private static final int MOST_LOOKUPS = 8;

    private final LayerStore store;
    private final long itemId;
    private final Iterator<Layer> unread;
    /** What the store holds at each position that has been met. */
    private final Map<Position, Balance> stored = new HashMap<>();

    private Position readUpTo = Position.FIRST;
    private int lookups;

    public StoredLayers(LayerStore store, long itemId) {
        this.store = store;
        this.itemId = itemId;
        unread = store.after(itemId, Position.FIRST);
    }

    /** Leaves out the layers of the entries from this position on, for a replay that makes them anew. */
    public void forgetFrom(Position start) {
        store.after(itemId, start.previous()).forEachRemaining(layer -> stored.put(layer.position(), layer.content()));
    }

    @Override
    public @Nullable Layer after(Position position) {
        Layer next = super.after(position);
        while ((next == null || readUpTo.isBefore(next.position())) && readNext()) {
            next = super.after(position);
        }
        return next;
    }

    @Override
    public Balance at(Position position) {
        if (!stored.containsKey(position) && lookups++ < MOST_LOOKUPS) {
            admit(store.find(itemId, position).orElse(new Layer(position, Balance.NOTHING)));
        }
        boolean more = !stored.containsKey(position);
        while (more && readUpTo.isBefore(position)) {
            more = readNext();
        }
        return super.at(position);
    }

    @Override
    public void put(Layer layer) {
        stored.putIfAbsent(layer.position(), Balance.NOTHING);
        super.put(layer);
    }

    /** Hands over what was stored, and the layer as it is now. */
    void forEachChange(BiConsumer<Balance, Layer> consumer) {
        stored.forEach((position, before) -> {
            Balance now = super.at(position);
            if (!now.equals(before)) {
                consumer.accept(before, new Layer(position, now));
            }
        });
    }

    private boolean readNext() {
        if (!unread.hasNext()) {
            return false;
        }
        Layer layer = unread.next();
        readUpTo = layer.position();
        admit(layer);
        return true;
    }

    private void admit(Layer layer) {
        if (stored.putIfAbsent(layer.position(), layer.content()) == null) {
            super.put(layer);
        }
    }
}
