package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import java.math.BigDecimal;

/** What is on hand and what it is worth. */
record Balance(int quantity, BigDecimal value) {
    static final int MOST = 999_999;

    /** Refuses a quantity that is out of bounds, before anything is valued. */
    void checkRoomFor(int change, String itemName) {
        long after = (long) quantity + change;
        if (after < 0) {
            throw new BusinessStateException("stock.insufficient", itemName, quantity, -(long) change);
        }
        if (after > MOST) {
            throw new BusinessStateException("stock.overflow", itemName, quantity, change, MOST);
        }
    }

    Balance plus(int change, BigDecimal valueChange) {
        return new Balance(quantity + change, value.add(valueChange));
    }

    boolean isPossible() {
        return quantity == 0 ? value.signum() == 0 : value.signum() >= 0;
    }
}
