package com.smartsupplypro.quantity;

import com.fasterxml.jackson.annotation.JsonValue;
import com.smartsupplypro.i18n.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Exact to thousandths, and written whole where it is whole. */
@RequiredArgsConstructor(staticName = "ofMilli")
public final class Quantity extends Number implements Comparable<Quantity> {
    public static final int DECIMALS = 3;
    private static final long UNIT = 1000;
    public static final Quantity ZERO = ofMilli(0);
    /** The most that an item can have on hand. */
    public static final Quantity MOST = of(999_999);

    private static final List<Quantity> STEPS = List.of(ofMilli(1000), ofMilli(100), ofMilli(10), ofMilli(1));

    private final long milli;

    public static Quantity of(long units) {
        return ofMilli(units * UNIT);
    }

    /** Throws {@link ArithmeticException} rather than round. */
    public static Quantity of(BigDecimal units) {
        return ofMilli(units.movePointRight(DECIMALS).longValueExact());
    }

    /** What is said of a quantity that has more than these decimals. */
    public static Message expected(int decimals) {
        return decimals == 0
                ? Message.of("validation.type.whole.number")
                : Message.of("validation.type.decimals", decimals);
    }

    /** The smallest quantity above 0 with these decimals. */
    public static Quantity step(int decimals) {
        return STEPS.get(decimals);
    }

    public static Quantity sum(Stream<Quantity> quantities) {
        return quantities.reduce(ZERO, Quantity::plus);
    }

    public long milli() {
        return milli;
    }

    public Quantity plus(Quantity other) {
        return ofMilli(milli + other.milli);
    }

    public Quantity minus(Quantity other) {
        return ofMilli(milli - other.milli);
    }

    public Quantity negate() {
        return ofMilli(-milli);
    }

    public Quantity abs() {
        return ofMilli(Math.abs(milli));
    }

    public Quantity atMost(Quantity other) {
        return exceeds(other) ? other : this;
    }

    public Quantity atLeast(Quantity other) {
        return exceeds(other) ? this : other;
    }

    public int signum() {
        return Long.signum(milli);
    }

    public boolean isZero() {
        return milli == 0;
    }

    public boolean exceeds(Quantity other) {
        return milli > other.milli;
    }

    public int decimals() {
        return toDecimal().scale();
    }

    /** This times {@code units} divided by {@code per}, rounded up. It may be more than a quantity can hold. */
    public BigDecimal inProportion(Quantity units, Quantity per, int decimals) {
        return toDecimal().multiply(units.toDecimal()).divide(per.toDecimal(), decimals, RoundingMode.UP);
    }

    /** What so many cost, in whole cents. */
    public BigDecimal at(BigDecimal unitCost) {
        return unitCost.multiply(toDecimal()).setScale(2, RoundingMode.HALF_UP);
    }

    @JsonValue
    public BigDecimal toDecimal() {
        return milli % UNIT == 0
                ? BigDecimal.valueOf(milli / UNIT)
                : BigDecimal.valueOf(milli, DECIMALS).stripTrailingZeros();
    }

    @Override
    public int compareTo(Quantity other) {
        return Long.compare(milli, other.milli);
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return milli / UNIT;
    }

    @Override
    public float floatValue() {
        return (float) doubleValue();
    }

    @Override
    public double doubleValue() {
        return (double) milli / UNIT;
    }

    @Override
    public String toString() {
        return toDecimal().toPlainString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity quantity && quantity.milli == milli;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(milli);
    }
}
