package com.smartsupplypro.ledger.model;

import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.util.Objects;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * What happened, before it is valued. {@code price} is what one unit of the item cost when it was booked. A count has
 * {@code counted} and no change of its own, unless it is {@code partial}: of one location or lot, whose balance only the places know. A write-down's {@code givenCost} is the most that a unit is worth after it. Only a late entry has {@code lateInbound}. */
@With
public record Fact(
        Quantity change,
        Reason reason,
        @Nullable BigDecimal givenCost,
        BigDecimal price,
        BigDecimal landedCost,
        @Nullable Quantity counted,
        @Nullable Long reversalOf,
        @Nullable Long returnOf,
        boolean voided,
        boolean partial,
        @Nullable BuildPart build,
        BigDecimal billedDifference,
        @Nullable Boolean lateInbound) {

    public Fact {
        partial = partial && counted != null;
        change = (counted != null && !partial) || voided ? Quantity.ZERO : change;
        boolean takesCost =
                voided || reason == Reason.WRITE_DOWN || (change.signum() > 0 && reason != Reason.STOCK_COUNT);
        givenCost = takesCost && givenCost != null ? Amounts.tidy(givenCost) : null;
        price = Amounts.tidy(price);
    }

    public static Fact of(Quantity change, Reason reason, BigDecimal price) {
        return new Fact(
                change,
                reason,
                null,
                price,
                Balance.NO_VALUE,
                null,
                null,
                null,
                false,
                false,
                null,
                Balance.NO_VALUE,
                null);
    }

    /** A count with the change that follows from what lies in its part. Only a partial one keeps it. */
    public Fact against(Quantity inPart) {
        return withChange(Objects.requireNonNull(counted).minus(inPart));
    }

    public BigDecimal priceAtChange() {
        return Objects.requireNonNullElse(givenCost, price);
    }

    /** Null where the value follows from the stock or from another entry. */
    public @Nullable BigDecimal unitCost() {
        if (reason == Reason.WRITE_DOWN) {
            return null;
        }
        return change.signum() > 0 && reversalOf == null && build == null && !reason.gainsAtAverage()
                ? priceAtChange()
                : givenCost;
    }

    /** Of a write-down. */
    public @Nullable BigDecimal unitValue() {
        return reason == Reason.WRITE_DOWN ? givenCost : null;
    }

    public boolean isLate() {
        return lateInbound != null;
    }

    /** Whether it is about goods, and not only about their price or value. */
    public boolean isOfGoods() {
        return isChangeOfStock() && reason != Reason.WRITE_DOWN && !isLate();
    }

    /** A reversal counts on its original's side. */
    public boolean isInbound(Quantity moved) {
        return lateInbound == null ? (moved.signum() > 0) == (reversalOf == null) : lateInbound;
    }

    /** A merge moves its stock by builds too, but they are nobody's to see or correct. */
    public @Nullable Long buildId() {
        return build == null || reason == Reason.MERGED ? null : build.buildId();
    }

    /** Whether it is an output, whose value is its share of what went into its build. */
    public boolean isMade() {
        return build != null && build.output();
    }

    /** Neither a price change nor a voided entry is. */
    public boolean isChangeOfStock() {
        return !voided && reason != Reason.PRICE_CHANGE;
    }

    public boolean gainsAtAverage(Balance before) {
        return changeFrom(before).signum() > 0
                && reason.gainsAtAverage()
                && givenCost == null
                && originId() == null
                && !before.quantity().isZero();
    }

    /** The entry that this one reverses or returns. */
    public @Nullable Long originId() {
        return reversalOf == null ? returnOf : reversalOf;
    }

    public Quantity changeFrom(Balance before) {
        return counted == null || partial || voided ? change : counted.minus(before.quantity());
    }
}
