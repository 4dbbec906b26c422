package com.smartsupplypro.quantity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A quantity and what it is worth. */
public record Balance(Quantity quantity, BigDecimal value) {
    public static final BigDecimal NO_VALUE = new BigDecimal("0.00");
    public static final Balance NOTHING = new Balance(Quantity.ZERO, NO_VALUE);

    public Balance plus(Balance other) {
        return new Balance(quantity.plus(other.quantity), value.add(other.value));
    }

    public Balance negate() {
        return new Balance(quantity.negate(), value.negate());
    }

    public @Nullable BigDecimal averageCost() {
        return quantity.isZero() ? null : value.divide(quantity.toDecimal(), 4, RoundingMode.HALF_UP);
    }

    /** A share of the whole value, not a multiple of a rounded average: the last unit takes the last cent along. */
    public Balance share(Quantity part) {
        return new Balance(
                part, value.multiply(part.toDecimal()).divide(quantity.toDecimal(), 2, RoundingMode.HALF_UP));
    }

    public boolean isPossible() {
        return quantity.isZero() ? value.signum() == 0 : quantity.signum() > 0 && value.signum() >= 0;
    }
}
