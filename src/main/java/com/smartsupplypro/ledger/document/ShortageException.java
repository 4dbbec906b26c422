package com.smartsupplypro.ledger.document;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.quantity.Quantity;
import org.jspecify.annotations.Nullable;

/** A line takes more than its item has now, in all or in one place. */
public final class ShortageException extends BusinessStateException {
    private final String itemName;
    private final transient @Nullable Listing place;
    private final transient Quantity onHand;

    public ShortageException(String itemName, Quantity onHand, Quantity wanted) {
        super("stock.insufficient", itemName, onHand, wanted);
        this.itemName = itemName;
        this.place = null;
        this.onHand = onHand;
    }

    public ShortageException(String itemName, Listing place, Quantity onHand, Quantity wanted) {
        super("stock.place.insufficient", itemName, place, onHand, wanted);
        this.itemName = itemName;
        this.place = place;
        this.onHand = onHand;
    }

    public boolean isOfPlace() {
        return place != null;
    }

    /** In the figures of a request that was split into several lines, of which the earlier ones have taken so much. */
    public ShortageException ofWhole(Quantity wanted, Quantity taken) {
        ShortageException whole = place == null
                ? new ShortageException(itemName, onHand.plus(taken), wanted)
                : new ShortageException(itemName, place, onHand.plus(taken), wanted);
        faults().forEach(fault -> whole.blaming(fault.field(), fault.rejectedValue()));
        return whole;
    }
}
