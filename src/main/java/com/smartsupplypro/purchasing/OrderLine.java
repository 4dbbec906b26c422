package com.smartsupplypro.purchasing;

import static java.math.RoundingMode.HALF_UP;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;

@Embeddable
record OrderLine(long itemId, int quantity, BigDecimal unitCost, int received) {
    int outstanding() {
        return quantity - received;
    }

    BigDecimal total() {
        return unitCost.multiply(BigDecimal.valueOf(quantity)).setScale(2, HALF_UP);
    }

    OrderLine receiving(int units) {
        return new OrderLine(itemId, quantity, unitCost, received + units);
    }
}
