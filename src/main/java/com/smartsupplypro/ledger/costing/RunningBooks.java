package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;

/** One item's state as its entries pass in order. A booking takes one step, and a replay many. */
public final class RunningBooks {
    private final Costing costing;
    private final Layers layers;
    private final Origins origins;
    private Balance balance;

    /** Items whose entries are linked share their origins. */
    public RunningBooks(CostingMethod method, Balance balance, Layers layers, Origins origins) {
        this.origins = origins;
        costing = Costing.of(method);
        this.balance = balance;
        this.layers = layers;
    }

    public Balance balance() {
        return balance;
    }

    public Origins origins() {
        return origins;
    }

    /** Changes nothing. Throws {@link Unsound}. */
    public Figures figuresOf(Fact fact) {
        return costing.figuresOf(fact, balance, layers, origins.get(fact.originId()));
    }

    public void advance(Position position, Fact fact, Figures figures) {
        balance = figures.after();
        for (Layer change : costing.layerChanges(position, fact, figures)) {
            if (change.position().equals(position)) {
                layers.put(change);
            } else {
                layers.apply(change);
            }
        }
        origins.note(position, fact, figures);
    }
}
