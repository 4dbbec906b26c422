package com.smartsupplypro.inventory.books.costing;

import lombok.RequiredArgsConstructor;

/** Why stock moved. */
@RequiredArgsConstructor
public enum Reason {
    INITIAL_STOCK(true, false),
    PURCHASE(true, false),
    RETURNED_BY_CUSTOMER(true, false),
    SOLD(false, true),
    SCRAPPED(false, true),
    DESTROYED(false, true),
    DAMAGED(false, true),
    EXPIRED(false, true),
    LOST(false, true),
    RETURNED_TO_SUPPLIER(false, true),
    MANUAL_UPDATE(true, true),
    STOCK_COUNT(true, true),
    PRICE_CHANGE(false, false);

    private final boolean adds;
    private final boolean removes;

    public boolean allows(int change) {
        return change > 0 ? adds : change < 0 && removes;
    }
}
