package com.smartsupplypro.validation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public final class Amounts {
    private Amounts() {}

    /** The same amount with two decimals, or with as many more as it needs. Nothing is rounded. */
    public static BigDecimal tidy(BigDecimal amount) {
        BigDecimal shortest = amount.scale() > 2 ? amount.stripTrailingZeros() : amount;
        return shortest.scale() < 2 ? shortest.setScale(2) : shortest;
    }

    /** Without the zeros that a column has added. */
    public static @Nullable BigDecimal shortest(@Nullable BigDecimal number) {
        return number == null ? null : number.stripTrailingZeros();
    }
}
