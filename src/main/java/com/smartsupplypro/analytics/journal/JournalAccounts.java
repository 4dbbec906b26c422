package com.smartsupplypro.analytics.journal;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Objects;
import lombok.Getter;

/** What the accounting program calls the journal's accounts. There is one row, once it has been set, and the store's lock for it covers the version. */
@Entity
@Getter
class JournalAccounts {
    static final long ID = 1;

    @Id
    private long id = ID;

    private long version;
    private String stock = "stock";
    private String openingStock = "openingStock";
    private String purchases = "purchases";
    private String cogs = "cogs";
    private String production = "production";
    private String writeOff = "writeOff";
    private String priceVariance = "priceVariance";

    /** An account without a name is called by its key. */
    void describe(AccountsRequest names) {
        stock = Objects.requireNonNullElse(names.stock(), "stock");
        openingStock = Objects.requireNonNullElse(names.openingStock(), "openingStock");
        purchases = Objects.requireNonNullElse(names.purchases(), "purchases");
        cogs = Objects.requireNonNullElse(names.cogs(), "cogs");
        production = Objects.requireNonNullElse(names.production(), "production");
        writeOff = Objects.requireNonNullElse(names.writeOff(), "writeOff");
        priceVariance = Objects.requireNonNullElse(names.priceVariance(), "priceVariance");
        version++;
    }
}
