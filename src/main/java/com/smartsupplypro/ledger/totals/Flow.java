package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * What came in and went out. A reversal counts against its original's direction, so either side can be negative.
 * {@code nilEntries} are those among the entries that move no goods, such as voided ones. {@code stockedItems} is
 * the change in the number of items that have stock.
 */
public record Flow(
        Quantity inQuantity,
        BigDecimal inValue,
        Quantity outQuantity,
        BigDecimal outValue,
        long entries,
        long nilEntries,
        long stockedItems) {
    private static final BigDecimal ZERO = Balance.NO_VALUE;
    public static final Flow NONE = new Flow(Quantity.ZERO, ZERO, Quantity.ZERO, ZERO, 0, 0, 0);

    public static Flow ofEntry(Reason reason, Balance moved, Quantity after, boolean inbound) {
        Quantity change = moved.quantity();
        long nil = change.isZero() && reason != Reason.PRICE_CHANGE ? 1 : 0;
        int stocked = after.signum() - after.minus(change).signum();
        return inbound
                ? new Flow(change, moved.value(), Quantity.ZERO, ZERO, 1, nil, stocked)
                : new Flow(Quantity.ZERO, ZERO, change.negate(), moved.value().negate(), 1, nil, stocked);
    }

    /** Reads seven columns in the order of this record. */
    static Flow read(ResultSet row, int first) throws SQLException {
        return new Flow(
                Columns.quantity(row, first),
                row.getBigDecimal(first + 1),
                Columns.quantity(row, first + 2),
                row.getBigDecimal(first + 3),
                row.getLong(first + 4),
                row.getLong(first + 5),
                row.getLong(first + 6));
    }

    public Flow plus(Flow other) {
        return new Flow(
                inQuantity.plus(other.inQuantity),
                inValue.add(other.inValue),
                outQuantity.plus(other.outQuantity),
                outValue.add(other.outValue),
                entries + other.entries,
                nilEntries + other.nilEntries,
                stockedItems + other.stockedItems);
    }

    public Flow negate() {
        return new Flow(
                inQuantity.negate(),
                inValue.negate(),
                outQuantity.negate(),
                outValue.negate(),
                -entries,
                -nilEntries,
                -stockedItems);
    }

    public Flow inbound() {
        return new Flow(inQuantity, inValue, Quantity.ZERO, ZERO, 0, 0, 0);
    }

    public Flow outbound() {
        return new Flow(Quantity.ZERO, ZERO, outQuantity, outValue, 0, 0, 0);
    }

    public Quantity netQuantity() {
        return inQuantity.minus(outQuantity);
    }

    public BigDecimal netValue() {
        return inValue.subtract(outValue);
    }
}
