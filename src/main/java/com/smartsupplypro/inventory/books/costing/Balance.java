package com.smartsupplypro.inventory.books.costing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.catalog.Quantity;
import java.math.BigDecimal;

/** What is on hand and what it is worth. */
public record Balance(int quantity, BigDecimal value) {
    static final int MOST = Quantity.MOST;

    /** Refuses a quantity that is out of bounds, before anything is valued. */
    public void checkRoomFor(int change, String itemName) {
        long after = (long) quantity + change;
        if (after < 0) {
            throw new BusinessStateException("stock.insufficient", itemName, quantity, -(long) change);
        }
        if (after > MOST) {
            throw new BusinessStateException("stock.overflow", itemName, quantity, change, MOST);
        }
    }

    public Balance plus(int change, BigDecimal valueChange) {
        return new Balance(quantity + change, value.add(valueChange));
    }

    public boolean isPossible() {
        return quantity == 0 ? value.signum() == 0 : value.signum() >= 0;
    }
}
