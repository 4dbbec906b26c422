package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import org.jspecify.annotations.Nullable;

/** What somebody has found on hand, and what they took to be there. */
public record Count(
        Quantity counted,
        @Nullable Quantity expected,
        @Nullable Moment countedAt,
        Placement placement) {
    public Fact factFor(Item item) {
        item.checkDecimals("counted", counted);
        item.checkDecimals("expected", expected);
        return Fact.of(Quantity.ZERO, Reason.STOCK_COUNT, item.unitPrice())
                .withCounted(counted)
                .withPartial(placement.locationId() != null || placement.lot() != null);
    }

    public boolean isForWholeDay() {
        return countedAt != null && !countedAt.hasTime();
    }

    /** Without a time, a count that finds what the books say leaves no trace in them, unless it lists serials. */
    public boolean isFact(Quantity onHand) {
        return countedAt != null
                || !counted.equals(onHand)
                || !placement.serials().isEmpty();
    }

    public void checkExpected(Item item, Quantity onHand) {
        if (expected != null && !expected.equals(onHand)) {
            throw new BusinessStateException("stock.count.outdated", item.getName(), onHand, expected)
                    .blaming("expected", expected);
        }
    }
}
