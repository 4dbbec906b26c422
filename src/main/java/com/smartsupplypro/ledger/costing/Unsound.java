package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.quantity.Balance;
import lombok.Getter;

/** A fact that the stock before it does not allow. */
@Getter
public final class Unsound extends RuntimeException {
    public enum Kind {
        SHORTAGE,
        OVERFLOW,
        IMPOSSIBLE_REVERSAL,
        NEGATIVE_RECEIPT
    }

    private final Kind kind;
    private final transient Balance before;
    private final transient Balance moved;

    Unsound(Kind kind, Balance before, Balance moved) {
        super(kind.name(), null, false, false);
        this.kind = kind;
        this.before = before;
        this.moved = moved;
    }

    public Balance after() {
        return before.plus(moved);
    }
}
