package com.smartsupplypro.ledger.places;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;

/** The places' side of one entry. */
public interface PlacePlan {
    PlacePlan NONE = entry -> {};

    /** Once the entry has its figures, and before its item has taken them over. */
    void book(Entry entry);

    /** Of a count: what lies in the part that it is about. */
    default Quantity onHand() {
        throw new UnsupportedOperationException();
    }

    /** The same at an earlier position, when the item had so much in all. */
    default Quantity onHandAt(Position position, Quantity whole) {
        throw new UnsupportedOperationException();
    }
}
