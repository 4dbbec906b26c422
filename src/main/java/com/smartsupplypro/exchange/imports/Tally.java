package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.quantity.Balance;

/** What an import has done so far. */
public final class Tally {
    public int created;
    int updated;
    public int unchanged;
    /** Those of a record that has several, after its first. */
    public int furtherRows;

    public int quantitiesIgnored;
    int suppliersCreated;
    int locationsCreated;
    Balance change = Balance.NOTHING;

    final FieldChanges changes = new FieldChanges();

    /** For a row that means a stored record. */
    public void countUpdate(int line, String name, Changes made) {
        changes.add(line, name, made);
        updated += made.any() ? 1 : 0;
        unchanged += made.any() ? 0 : 1;
    }

    public void noteChanges(int line, String name, Changes made) {
        changes.add(line, name, made);
    }

    public void addChange(Balance before, Balance after) {
        change = change.plus(after).plus(before.negate());
    }
}
