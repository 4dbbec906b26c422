package com.smartsupplypro.storage.locks;

import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Named locks that hold across nodes until the transaction ends. */
@Component
@RequiredArgsConstructor
public class StoreLocks {
    public enum Name {
        SETUP,
        USERS,
        ORDER_NUMBERS,
        IMPORTS,
        RECIPES,
        REORDERING,
        CLOSING,
        LOCATIONS,
        COMPANY,
        ACCOUNTS,
        ITEM_FIELDS,
        SUPPLIER_FIELDS,
        EVENTS,
        WEBHOOKS
    }

    private final JdbcClient jdbc;

    @Transactional(propagation = Propagation.MANDATORY)
    public void acquire(Name name) {
        jdbc.sql("select name from store_lock where name = ? for update")
                .param(name.name())
                .query(String.class)
                .single();
    }
}
