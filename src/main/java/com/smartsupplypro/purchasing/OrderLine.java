package com.smartsupplypro.purchasing;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;

@Embeddable
record OrderLine(
        long itemId,
        @Column(name = "quantity_milli") Quantity quantity,
        BigDecimal unitCost,
        @Column(name = "received_milli") Quantity received) {
    Quantity outstanding() {
        return quantity.minus(received);
    }

    BigDecimal total() {
        return quantity.at(unitCost);
    }

    OrderLine receiving(Quantity units) {
        return new OrderLine(itemId, quantity, unitCost, received.plus(units));
    }
}
