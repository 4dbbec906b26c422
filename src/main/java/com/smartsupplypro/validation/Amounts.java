package com.smartsupplypro.validation;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import java.math.BigDecimal;
import java.util.Map;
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

    /** For an amount that is known to be in the installation's currency only once the store has been asked. */
    public static void checkLimit(String field, BigDecimal amount) {
        if (amount.compareTo(new BigDecimal(Money.MOST)) > 0) {
            throw InvalidRequestException.inField(field, new Message("error.limit.amount", Map.of("max", Money.MOST)));
        }
    }
}
