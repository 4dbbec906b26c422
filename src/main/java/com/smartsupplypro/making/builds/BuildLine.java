package com.smartsupplypro.making.builds;

import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.NamesPlace;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

interface BuildLine extends NamesItem.Reference, NamesPlace {
    Quantity quantity();

    default @Nullable BigDecimal share() {
        return null;
    }
}
