package com.smartsupplypro.ledger.revenue;

import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An entry as far as its revenue goes. */
record LinkedSale(
        long itemId,
        Position position,
        Quantity change,
        boolean standing,
        @Nullable Long reversalOf,
        @Nullable Long returnOf,
        Sale sale,
        @Nullable KitPart kit,
        BigDecimal valueWhenBooked) {
    long id() {
        return position.id();
    }
}
