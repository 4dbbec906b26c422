package com.smartsupplypro.making.recipes;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An item as recipes see it. {@code ownCost} is its average cost, else its price, else 0. */
public record PartStock(
        long id,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        int decimals,
        Tracking tracking,
        ItemKind kind,
        BigDecimal ownCost,
        Quantity available,
        Quantity onOrder) {

    public Quantity usable() {
        return available.atLeast(Quantity.ZERO);
    }
}
