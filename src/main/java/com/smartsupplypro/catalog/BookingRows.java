package com.smartsupplypro.catalog;

import java.util.Collection;
import java.util.List;

/** The short way of a booking, past Hibernate: one narrow locking select and one update. */
public interface BookingRows {

    /** Only while the transaction holds no entity, so that no item is ever kept both ways. */
    boolean mayBypassEntities();

    /** In id order. The items have only what a booking reads, and are no entities of the transaction. */
    List<Item> lockForBooking(List<Long> ids);

    /** The same for items that are locked already, deleted ones too. */
    List<Item> readForBooking(List<Long> ids);

    /** Stores the balances of these items, whichever way they came, and flushes all else. */
    void storeBalances(Collection<Item> items);
}
