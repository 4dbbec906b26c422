package com.smartsupplypro.ledger.document;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.Warning;

/** Says where in its request a line came from, for a refusal that comes only after the document's last line, and for a warning. */
public interface Blame {
    Blame NONE = refusal -> refusal;

    DomainException apply(DomainException refusal);

    /** A warning without a field is about the line's quantity. */
    default Warning apply(Warning warning) {
        return warning.field().isEmpty() ? warning.withField("quantity") : warning;
    }
}
