package com.smartsupplypro.purchasing;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The reorder formula for one item. It counts in ninetieths of a thousandth, so that daily demand is exact. */
record Need(
        long itemId,
        String itemName,
        @Nullable String sku,
        long supplierId,
        String supplierName,
        Quantity onHand,
        Quantity onOrder,
        Quantity sold,
        Quantity minimum,
        @Nullable Quantity maximum,
        int leadTimeDays,
        @Nullable String unit,
        int decimals) {
    static final int DEMAND_DAYS = 90;
    private static final int DAYS_TO_COVER = 30;

    /** What runs out soonest; among equals, what lacks most. */
    static final Comparator<Need> BY_URGENCY = Comparator.comparingDouble(Need::daysLeft)
            .thenComparing(Comparator.comparing(Need::suggestedQuantity).reversed())
            .thenComparingLong(Need::itemId);

    /** 0 if the item need not be ordered. */
    Quantity suggestedQuantity() {
        long available = onHand.plus(onOrder).milli();
        long reorderPoint = Math.max(minimum.milli() * DEMAND_DAYS, sold.milli() * leadTimeDays);
        if (available * DEMAND_DAYS >= reorderPoint) {
            return Quantity.ZERO;
        }
        long target = maximum == null
                ? reorderPoint + sold.milli() * DAYS_TO_COVER
                : Math.max(maximum.milli() * DEMAND_DAYS, reorderPoint);
        long step = Quantity.step(decimals).milli();
        long roundedUp = (target + step * DEMAND_DAYS - 1) / (step * DEMAND_DAYS) * step;
        return Quantity.ofMilli(Math.max(0, Math.min(roundedUp, Quantity.MOST.milli()) - available));
    }

    Suggestion toSuggestion() {
        BigDecimal units = sold.toDecimal();
        BigDecimal days = BigDecimal.valueOf(DEMAND_DAYS);
        return new Suggestion(
                Ids.ITEM.format(itemId),
                itemName,
                sku,
                Ids.SUPPLIER.format(supplierId),
                supplierName,
                onHand,
                onOrder,
                units.divide(days, 4, HALF_UP),
                sold.isZero() ? null : days.multiply(onHand.toDecimal()).divide(units, 1, HALF_UP),
                suggestedQuantity(),
                unit);
    }

    private double daysLeft() {
        return onHand.isZero() ? 0 : (double) onHand.milli() * DEMAND_DAYS / sold.milli();
    }
}
