package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Moment;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A change of quantity as somebody has asked for it. */
public record Movement(
        Quantity change,
        Reason reason,
        @Nullable BigDecimal unitCost,
        @Nullable Moment occurredAt,
        @Nullable String reference,
        @Nullable String note,
        @Nullable String returnOf,
        Placement placement) {

    public static Movement of(Quantity change, Reason reason, @Nullable BigDecimal unitCost, Placement placement) {
        return new Movement(change, reason, unitCost, null, null, null, null, placement);
    }

    public Fact factFor(Item item) {

        return new Fact(
                change,
                reason,
                unitCost,
                item.unitPrice(),
                Balance.NO_VALUE,
                null,
                null,
                Ids.ENTRY.parseFilter(returnOf),
                false,
                false);
    }
}
