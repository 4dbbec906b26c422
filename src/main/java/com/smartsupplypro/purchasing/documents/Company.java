package com.smartsupplypro.purchasing.documents;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** Whose letterhead an order has. There is one row, once it has been set, and the store's lock for it covers the version. */
@Entity
@Getter
class Company {
    static final long ID = 1;

    @Id
    private long id = ID;

    private long version;
    private @Nullable String name;
    private @Nullable String address;
    private @Nullable String email;
    private @Nullable String phone;
    private @Nullable String taxId;

    void describe(CompanyRequest details) {
        name = details.name();
        address = details.address();
        email = details.email();
        phone = details.phone();
        taxId = details.taxId();
        version++;
    }
}
