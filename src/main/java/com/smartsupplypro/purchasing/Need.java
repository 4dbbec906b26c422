package com.smartsupplypro.purchasing;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.inventory.catalog.Quantity;
import com.smartsupplypro.storage.Ids;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The reorder formula for one item. It counts in ninetieths of a unit, so that daily demand is exact. */
record Need(
        long itemId,
        String itemName,
        @Nullable String sku,
        long supplierId,
        String supplierName,
        int onHand,
        long onOrder,
        long sold,
        int minimum,
        @Nullable Integer maximum,
        int leadTimeDays) {
    static final int DEMAND_DAYS = 90;
    private static final int DAYS_TO_COVER = 30;

    /** What runs out soonest; among equals, what lacks most. */
    static final Comparator<Need> BY_URGENCY = Comparator.comparingDouble(Need::daysLeft)
            .thenComparing(Comparator.comparingInt(Need::suggestedQuantity).reversed())
            .thenComparingLong(Need::itemId);

    /** 0 if the item need not be ordered. */
    int suggestedQuantity() {
        long available = onHand + onOrder;
        long reorderPoint = Math.max((long) minimum * DEMAND_DAYS, sold * leadTimeDays);
        if (available * DEMAND_DAYS >= reorderPoint) {
            return 0;
        }
        long target = maximum == null
                ? reorderPoint + sold * DAYS_TO_COVER
                : Math.max((long) maximum * DEMAND_DAYS, reorderPoint);
        long units = Math.min((target + DEMAND_DAYS - 1) / DEMAND_DAYS, Quantity.MOST);
        return (int) Math.max(0, units - available);
    }

    Suggestion toSuggestion() {
        BigDecimal units = BigDecimal.valueOf(sold);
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
                sold == 0 ? null : days.multiply(BigDecimal.valueOf(onHand)).divide(units, 1, HALF_UP),
                suggestedQuantity());
    }

    private double daysLeft() {
        return onHand == 0 ? 0 : (double) onHand * DEMAND_DAYS / sold;
    }
}
