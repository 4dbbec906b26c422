package com.smartsupplypro.inventory.books.costing;

import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The costing method: a moving weighted average in whole cents, rounded half up. */
public final class MovingAverage {
    private MovingAverage() {}

    /** Signed like the change. */
    public static BigDecimal valueOf(Movement movement, Balance before, BigDecimal price) {
        BigDecimal change = BigDecimal.valueOf(movement.change());
        BigDecimal cost = givenCost(movement);
        boolean prefersAverage = movement.change() < 0
                || movement.reason() == Reason.STOCK_COUNT
                || movement.reason() == Reason.RETURNED_BY_CUSTOMER;
        if (cost == null && prefersAverage && before.quantity() > 0) {
            // A share of the whole value, not of a rounded average: the last unit takes the last cent along.
            return before.value().multiply(change).divide(BigDecimal.valueOf(before.quantity()), 2, HALF_UP);
        }
        return (cost == null ? price : cost).multiply(change).setScale(2, HALF_UP);
    }

    /** The movement's unit cost, where that decides its value. */
    public static @Nullable BigDecimal givenCost(Movement movement) {
        return movement.change() > 0 && movement.reason() != Reason.STOCK_COUNT ? movement.unitCost() : null;
    }

    public static @Nullable BigDecimal averageCost(int quantity, BigDecimal value) {
        return quantity == 0 ? null : value.divide(BigDecimal.valueOf(quantity), 4, HALF_UP);
    }
}
