package com.smartsupplypro.storage;

import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What the running transaction remembers until it ends. */
public final class TransactionValues {
    private TransactionValues() {}

    public static <T> @Nullable T get(Object key, Class<T> type) {
        return type.cast(TransactionSynchronizationManager.getResource(key));
    }

    public static void put(Object key, Object value) {
        if (TransactionSynchronizationManager.unbindResourceIfPossible(key) == null) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCompletion() {
                    TransactionSynchronizationManager.unbindResource(key);
                }
            });
        }
        TransactionSynchronizationManager.bindResource(key, value);
    }
}
