package com.smartsupplypro.inventory.books.totals;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;

/** What came in and went out. A reversal counts against its original's direction, so either side can be negative. */
public record Flow(long inQuantity, BigDecimal inValue, long outQuantity, BigDecimal outValue, long entries) {
    private static final BigDecimal ZERO = new BigDecimal("0.00");
    public static final Flow NONE = new Flow(0, ZERO, 0, ZERO, 0);

    static Flow ofEntry(int change, BigDecimal value, boolean isReversal) {
        return (change > 0) != isReversal
                ? new Flow(change, value, 0, ZERO, 1)
                : new Flow(0, ZERO, -change, value.negate(), 1);
    }

    /** Reads five columns in the order of this record. */
    static Flow read(ResultSet row, int first) throws SQLException {
        return new Flow(
                row.getLong(first),
                row.getBigDecimal(first + 1),
                row.getLong(first + 2),
                row.getBigDecimal(first + 3),
                row.getLong(first + 4));
    }

    public Flow plus(Flow other) {
        return new Flow(
                inQuantity + other.inQuantity,
                inValue.add(other.inValue),
                outQuantity + other.outQuantity,
                outValue.add(other.outValue),
                entries + other.entries);
    }

    public Flow inbound() {
        return new Flow(inQuantity, inValue, 0, ZERO, 0);
    }

    public Flow outbound() {
        return new Flow(0, ZERO, outQuantity, outValue, 0);
    }

    public long netQuantity() {
        return inQuantity - outQuantity;
    }

    public BigDecimal netValue() {
        return inValue.subtract(outValue);
    }
}
