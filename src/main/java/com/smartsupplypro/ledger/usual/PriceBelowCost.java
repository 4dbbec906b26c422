package com.smartsupplypro.ledger.usual;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

public final class PriceBelowCost {
    private PriceBelowCost() {}

    /** For these goods, at their cost. */
    public static Optional<Warning> of(Item item, BigDecimal salePrice, Balance goods) {
        return goods.quantity().at(salePrice).compareTo(goods.value()) < 0
                ? Optional.of(Warning.Kind.PRICE_BELOW_COST.in(
                        "salePrice",
                        "warning.price.below.cost",
                        item.getName(),
                        Amounts.tidy(salePrice),
                        Amounts.tidy(Objects.requireNonNull(goods.averageCost()))))
                : Optional.empty();
    }
}
