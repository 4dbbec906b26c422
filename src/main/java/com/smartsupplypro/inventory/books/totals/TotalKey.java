package com.smartsupplypro.inventory.books.totals;

import com.smartsupplypro.inventory.books.costing.Reason;
import java.time.LocalDate;
import java.util.Comparator;

/** What one total is the sum of. */
public record TotalKey(long supplierId, LocalDate day, Reason reason, String createdBy) {
    static final long ALL_SUPPLIERS = 0;

    static final Comparator<TotalKey> AS_STORED =
            Comparator.comparingLong(TotalKey::supplierId).thenComparing(TotalKey::day);

    TotalKey forAllSuppliers() {
        return new TotalKey(ALL_SUPPLIERS, day, reason, createdBy);
    }
}
