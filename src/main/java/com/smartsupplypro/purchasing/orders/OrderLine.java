package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;

/** {@code replaced} has been returned, and is to come again. */
@Embeddable
record OrderLine(
        long itemId,
        @Column(name = "quantity_milli") Quantity quantity,
        BigDecimal unitCost,
        @Column(name = "received_milli") Quantity received,
        @Column(name = "replaced_milli") Quantity replaced) {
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
