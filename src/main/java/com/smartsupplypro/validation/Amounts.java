package com.smartsupplypro.validation;

import java.math.BigDecimal;

public final class Amounts {
    private Amounts() {}

    /** The same amount with two decimals, or with as many more as it needs. Nothing is rounded. */
    public static BigDecimal tidy(BigDecimal amount) {
        BigDecimal shortest = amount.scale() > 2 ? amount.stripTrailingZeros() : amount;
        return shortest.scale() < 2 ? shortest.setScale(2) : shortest;
    }
}
