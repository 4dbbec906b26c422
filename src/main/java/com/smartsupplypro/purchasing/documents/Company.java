package com.smartsupplypro.purchasing.documents;

import org.jspecify.annotations.Nullable;

/** Whose letterhead an order has. All is null until it is set. */
record Company(
        long version,
        @Nullable String name,
        @Nullable String address,
        @Nullable String email,
        @Nullable String phone,
        @Nullable String taxId) {
    static final Company UNSET = new Company(0, null, null, null, null, null);
}
