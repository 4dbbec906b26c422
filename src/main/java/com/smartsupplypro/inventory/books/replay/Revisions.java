package com.smartsupplypro.inventory.books.replay;

import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.totals.TotalsRevision;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class Revisions {
    private final Ledger ledger;
    private final TotalsRevision totals;
    private final RevaluationLog log;

    /** Only after locking the items. */
    public Revision open(int expectedEntries) {
        return new Revision(
                ledger, ledger.clerk(expectedEntries), ledger.whereabouts().open(), totals, log);
    }
}
