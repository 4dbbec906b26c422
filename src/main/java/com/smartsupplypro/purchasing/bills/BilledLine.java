package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bill's line in its item's unit and the installation's currency. {@code itemIds} has those that were merged into the item too. */
record BilledLine(
        int index,
        Item item,
        Set<Long> itemIds,
        Quantity quantity,
        BigDecimal amount,
        @Nullable Long orderId,
        @Nullable Long entryId) {
    String path() {
        return "lines[" + index + "]";
    }

    BigDecimal unitCost() {
        return Amounts.tidy(amount.divide(quantity.toDecimal(), 6, RoundingMode.HALF_UP));
    }
}
