package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.quantity.Quantity;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;

/** What every unit costs in an order of at least so many. */
public record PriceBreak(
        @NotNull(message = "{purchasing.line.quantity.required}")
        @QuantityRange(zeroAllowed = false, message = "{purchasing.offer.quantity.min}")
        Quantity from,

        @NotNull(message = "{purchasing.offer.cost.required}") @ForeignCost
        BigDecimal unitCost) {}
