package com.smartsupplypro.ledger.document;

import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;

/** What suppliers' bills hold of receipts. The receipt's item is locked. */
public interface BilledReceipts {
    /** Throws if a bill needs the receipt as it is. A reversal is asked for as a voiding. */
    void checkChange(Entry receipt, Fact wanted);
}
