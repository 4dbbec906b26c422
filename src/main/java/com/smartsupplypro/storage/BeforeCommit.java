package com.smartsupplypro.storage;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Work that a transaction collects as it goes, and does last, so that it holds a lock of the whole store only briefly. */
public final class BeforeCommit {
    /** In the order in which their locks are taken. */
    public enum Step {
        EVENTS,
        LOCATIONS,
        CLOSED_DAYS,
        TOTALS,
        SEARCH,
        /** Under the lock of the search stamp, which every writer of an item takes. */
        CODES
    }

    private BeforeCommit() {}

    /** The running transaction's work for this step. A dry run never does it. */
    public static <T extends Runnable> T of(Step step, Class<T> type, Supplier<T> first) {
        if (!TransactionSynchronizationManager.hasResource(step)) {
            T work = first.get();
            TransactionSynchronizationManager.bindResource(step, work);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public int getOrder() {
                    return List.of(Step.values()).indexOf(step);
                }

                @Override
                public void beforeCommit(boolean readOnly) {
                    work.run();
                }

                @Override
                public void beforeCompletion() {
                    TransactionSynchronizationManager.unbindResource(step);
                }
            });
        }
        return type.cast(Objects.requireNonNull(TransactionSynchronizationManager.getResource(step)));
    }
}
