package com.smartsupplypro.purchasing.reordering;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The reorder formula for one item. {@code sold} is the demand of 90 days, and {@code covering} the forecast's reorder point if there is one. */
record Need(
        Supply supply,
        Quantity onOrder,
        Quantity sold,
        @Nullable Quantity covering) {
    static final int DEMAND_DAYS = 90;
    private static final int DAYS_TO_COVER = 30;

    /** What runs out soonest; among equals, what lacks most. */
    static final Comparator<Need> BY_URGENCY = Comparator.comparingDouble(Need::daysLeft)
            .thenComparing(Comparator.comparing(Need::suggestedQuantity).reversed())
            .thenComparingLong(need -> need.supply().itemId());

    static Need forecast(Supply supply, Quantity onOrder, Demand demand, BigDecimal level) {
        return new Need(
                supply,
                onOrder,
                Quantity.ofMilli(Math.round(demand.within(DEMAND_DAYS) * 1000)),
                demand.covering(supply.source().leadTimeDays(), level.doubleValue(), supply.decimals()));
    }

    Quantity reorderPoint() {
        return roundedUp(exactPoint());
    }

    /** 0 if the item need not be ordered. */
    Quantity suggestedQuantity() {
        Quantity expected = supply.available().plus(onOrder);
        if (!reorderPoint().exceeds(expected)) {
            return Quantity.ZERO;
        }
        Quantity maximum = supply.maximum();
        Quantity target = maximum == null
                ? roundedUp(exactPoint() + sold.milli() * DAYS_TO_COVER)
                : maximum.atLeast(reorderPoint());
        Quantity lacking = target.atMost(Quantity.MOST).minus(expected);
        return lacking.signum() > 0 ? supply.source().terms().orderable(lacking.atMost(Quantity.MOST)) : Quantity.ZERO;
    }

    BigDecimal total() {
        Quantity quantity = suggestedQuantity();
        return quantity.at(supply.source().terms().costAt(quantity));
    }

    Suggestion toSuggestion(StoreCurrency currency) {
        BigDecimal units = sold.toDecimal();
        BigDecimal days = BigDecimal.valueOf(DEMAND_DAYS);
        Supply.Source source = supply.source();
        Terms terms = source.terms();
        Quantity quantity = suggestedQuantity();
        return new Suggestion(
                Ids.ITEM.format(supply.itemId()),
                supply.itemName(),
                supply.sku(),
                Ids.SUPPLIER.format(source.supplierId()),
                source.supplierName(),
                supply.available(),
                onOrder,
                units.divide(days, 4, HALF_UP),
                sold.isZero() ? null : days.multiply(usable().toDecimal()).divide(units, 1, HALF_UP),
                quantity,
                supply.unit(),
                reorderPoint(),
                source.leadTimeDays(),
                terms.costAt(quantity),
                currency.orOwn(terms.currency()),
                total(),
                terms.packSize(),
                terms.minimumOrder());
    }

    /** In ninetieths of a thousandth, so that daily demand is exact. */
    private long exactPoint() {
        return Math.max(
                supply.minimum().milli() * DEMAND_DAYS,
                covering == null ? sold.milli() * supply.source().leadTimeDays() : covering.milli() * DEMAND_DAYS);
    }

    private Quantity roundedUp(long ninetieths) {
        long step = Quantity.step(supply.decimals()).milli();
        return Quantity.ofMilli((ninetieths + step * DEMAND_DAYS - 1) / (step * DEMAND_DAYS) * step);
    }

    private Quantity usable() {
        return supply.available().atLeast(Quantity.ZERO);
    }

    private double daysLeft() {
        return usable().isZero() ? 0 : (double) usable().milli() * DEMAND_DAYS / sold.milli();
    }
}
