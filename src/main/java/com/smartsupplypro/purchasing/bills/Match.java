package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a bill does to one receipt, in the installation's currency. Without a {@code line}, only a charge has reached it. */
record Match(
        @Nullable Integer line,
        long entryId,
        long itemId,
        Quantity quantity,
        BigDecimal amount,
        BigDecimal difference,
        @With BigDecimal landedCost,
        boolean received) {}
