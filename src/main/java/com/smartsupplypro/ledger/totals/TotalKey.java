package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** What one total is the sum of. */
public record TotalKey(long supplierId, LocalDate day, Reason reason, String createdBy) {
    static final long ALL_SUPPLIERS = 0;

    static final Comparator<TotalKey> AS_STORED =
            Comparator.comparingLong(TotalKey::supplierId).thenComparing(TotalKey::day);

    /** As totals are stored: for each supplier, and once more for all of them. */
    static Map<TotalKey, Flow> withAllSuppliers(Map<TotalKey, Flow> bySupplier) {
        Map<TotalKey, Flow> totals = new HashMap<>(bySupplier);
        bySupplier.forEach((key, flow) ->
                totals.merge(new TotalKey(ALL_SUPPLIERS, key.day, key.reason, key.createdBy), flow, Flow::plus));
        return totals;
    }
}
