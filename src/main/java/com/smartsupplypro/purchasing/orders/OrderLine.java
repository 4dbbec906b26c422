package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import lombok.AccessLevel;
import lombok.With;

/**
 * {@code replaced} has been returned, and is to come again. {@code adjustment} is below 0 by what closing the order has
 * waived, and above 0 by a surplus that was kept, and so does not count as the replacement.
 */
@With(AccessLevel.PRIVATE)
@Embeddable
record OrderLine(
        long itemId,
        @Column(name = "quantity_milli") Quantity quantity,
        BigDecimal unitCost,
        boolean costGiven,
        @Column(name = "received_milli") Quantity received,
        @Column(name = "replaced_milli") Quantity replaced,
        @Column(name = "adjustment_milli") Quantity adjustment) {
    static OrderLine of(long itemId, Quantity quantity, BigDecimal unitCost, boolean costGiven) {
        return new OrderLine(itemId, quantity, unitCost, costGiven, Quantity.ZERO, Quantity.ZERO, Quantity.ZERO);
    }

    Quantity outstanding() {
        return balance().atLeast(Quantity.ZERO);
    }

    /** With what has been waived. */
    Quantity unfilled() {
        return reopened().outstanding();
    }

    boolean isShort() {
        return !unfilled().isZero();
    }

    /** In whole units of the currency's smallest coin. */
    BigDecimal total(String currency) {
        int decimals = Currency.getInstance(currency).getDefaultFractionDigits();
        return unitCost.multiply(quantity.toDecimal()).setScale(decimals < 0 ? 2 : decimals, RoundingMode.HALF_UP);
    }

    OrderLine receiving(Quantity units) {
        return withReceived(received.plus(units)).withinItsSurplus();
    }

    /** Fewer, where a return has been undone. */
    OrderLine replacing(Quantity units) {
        Quantity surplus = units.signum() > 0 ? balance().negate().atLeast(Quantity.ZERO) : Quantity.ZERO;
        return withReplaced(replaced.plus(units)).withAdjustment(adjustment.plus(surplus));
    }

    OrderLine waived() {
        return withAdjustment(adjustment.minus(outstanding()));
    }

    OrderLine reopened() {
        return withAdjustment(adjustment.atLeast(Quantity.ZERO));
    }

    /** Ordered anew, with what has come so far. */
    OrderLine changedTo(OrderLine wanted) {
        OrderLine priced = withUnitCost(wanted.unitCost).withCostGiven(wanted.costGiven);
        return wanted.quantity.equals(quantity)
                ? priced
                : priced.withQuantity(wanted.quantity).reopened().withinItsSurplus();
    }

    private OrderLine withinItsSurplus() {
        return withAdjustment(adjustment.atMost(received.minus(quantity).atLeast(Quantity.ZERO)));
    }

    private Quantity balance() {
        return quantity.plus(replaced).plus(adjustment).minus(received);
    }
}
