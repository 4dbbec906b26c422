package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;

/** What follows from a fact. Under FIFO, {@code draws} are its signed changes to the layers of other entries. */
public record Figures(Balance moved, Balance after, List<Layer> draws) {
    /** Of an entry that has yet to be valued. */
    public static final Figures NONE = new Figures(Balance.NOTHING, Balance.NOTHING, List.of());

    public Quantity change() {
        return moved.quantity();
    }

    public BigDecimal value() {
        return moved.value();
    }

    public Balance before() {
        return after.plus(moved.negate());
    }

    Figures plus(Deferred more) {
        return new Figures(
                moved.plus(new Balance(Quantity.ZERO, more.value())),
                after.plus(new Balance(Quantity.ZERO, more.valueAfter())),
                draws);
    }

    public boolean emptiesOrFills() {
        return after.quantity().isZero() != after.quantity().equals(change());
    }
}
