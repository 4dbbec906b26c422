package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.quantity.Balance;

/** What an import has done so far. */
public final class Tally {
    public int created;
    int updated;
    int unchanged;
    /** Those of a record that has several, after its first. */
    public int furtherRows;

    public int quantitiesIgnored;
    int suppliersCreated;
    int locationsCreated;
    Balance change = Balance.NOTHING;

    public void countUpdate(boolean changed) {
        updated += changed ? 1 : 0;
        unchanged += changed ? 0 : 1;
    }

    public void addChange(Balance before, Balance after) {
        change = change.plus(after).plus(before.negate());
    }
}
