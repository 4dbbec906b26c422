package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;

/** An entry that a later one reverses or returns, and what has been returned of it so far, signed as the returns are. */
public record Origin(Position position, Fact fact, Figures figures, Balance returned) {
    /** Signed as the entry itself. */
    public Balance notReturned() {
        return figures.moved().plus(returned);
    }
}
