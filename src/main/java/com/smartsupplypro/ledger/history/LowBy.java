package com.smartsupplypro.ledger.history;

/** What is compared with an item's minimum. */
public enum LowBy {
    QUANTITY,
    AVAILABLE
}
