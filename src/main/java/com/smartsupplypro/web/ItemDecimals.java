package com.smartsupplypro.web;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Says how many decimals the quantities of a request record may have, so that one answer names all faults of a body. */
public interface ItemDecimals {
    /** Empty for a record that is not about one item. */
    OptionalInt of(Object record, @Nullable String idInPath);
}
