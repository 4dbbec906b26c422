package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item, and where it is bought. One that is made may have no supplier, and then takes no time. */
record Supply(
        long itemId,
        ItemKind kind,
        String itemName,
        @Nullable String sku,
        @Nullable String unit,
        int decimals,
        BigDecimal unitPrice,
        Quantity available,
        Quantity minimum,
        @Nullable Quantity maximum,
        @Nullable BigDecimal serviceLevel,
        Source source) {
    record Source(long supplierId, String supplierName, boolean active, int leadTimeDays, Terms terms) {}

    static List<Long> idsOf(List<Supply> supplies) {
        return supplies.stream().map(Supply::itemId).toList();
    }
}
