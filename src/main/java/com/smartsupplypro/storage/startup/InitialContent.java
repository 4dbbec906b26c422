package com.smartsupplypro.storage.startup;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionOperations;

/** What an empty store is to hold before anything else sees it. */
public interface InitialContent {
    boolean isWanted();

    /** Refuses a store that has data. The caller undoes a failure: by a rollback, or by dropping the copy that this is. */
    void loadInto(JdbcTemplate store, TransactionOperations batches);
}
