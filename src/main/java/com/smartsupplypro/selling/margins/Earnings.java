package com.smartsupplypro.selling.margins;

import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;

/** {@code cost} is that of the sales with a price, and {@code unpricedCost} that of all other sales and uses. */
public record Earnings(
        Quantity soldQty, BigDecimal revenue, BigDecimal cost, BigDecimal margin, BigDecimal unpricedCost) {
    static final Earnings NONE = of(Quantity.ZERO, Balance.NO_VALUE, Balance.NO_VALUE, Balance.NO_VALUE);

    static Earnings of(Quantity soldQty, BigDecimal revenue, BigDecimal cost, BigDecimal unpricedCost) {
        return new Earnings(soldQty, revenue, cost, revenue.subtract(cost), unpricedCost);
    }

    Earnings plus(Earnings other) {
        return of(
                soldQty.plus(other.soldQty),
                revenue.add(other.revenue),
                cost.add(other.cost),
                unpricedCost.add(other.unpricedCost));
    }
}
