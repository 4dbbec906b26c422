package com.smartsupplypro.ledger.document;

import com.smartsupplypro.error.DomainException;

/** Says where in its request a line came from, for a refusal that comes only after the document's last line. */
public interface Blame {
    Blame NONE = refusal -> refusal;

    DomainException apply(DomainException refusal);
}
