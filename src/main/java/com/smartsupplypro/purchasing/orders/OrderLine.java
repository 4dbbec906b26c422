package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;

/** {@code replaced} has been returned, and is to come again. */
record OrderLine(long itemId, Quantity quantity, BigDecimal unitCost, Quantity received, Quantity replaced) {
    Quantity outstanding() {
        return quantity.plus(replaced).minus(received).atLeast(Quantity.ZERO);
    }

    BigDecimal total() {
        return quantity.at(unitCost);
    }

    OrderLine receiving(Quantity units) {
        return new OrderLine(itemId, quantity, unitCost, received.plus(units), replaced);
    }

    OrderLine replacing(Quantity units) {
        return new OrderLine(itemId, quantity, unitCost, received, replaced.plus(units));
    }
}
