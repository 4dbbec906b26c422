package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Balance;
import java.math.BigDecimal;

/** What a closed day keeps out of an entry's value, and out of the stock's value after it. An item's deferred values add up to 0, since a late entry's is the opposite of what it shows. */
public record Deferred(BigDecimal value, BigDecimal valueAfter) {
    public static final Deferred NONE = new Deferred(Balance.NO_VALUE, Balance.NO_VALUE);

    Deferred negate() {
        return new Deferred(value.negate(), valueAfter.negate());
    }
}
