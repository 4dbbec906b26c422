package com.smartsupplypro.storage.locks;

import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.storage.h2.H2DataSource;
import java.sql.Connection;
import java.time.Duration;
import java.util.Objects;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** How long a transaction waits for a lock: up to {@code SSP_LOCK_WAIT}, unless it can give up early and begin again. */
@Component
public class LockWaits {
    private static final int BRIEF_MILLIS = 250;

    private final Duration bound;
    private final JdbcTemplate jdbc;
    private final Vendor vendor;

    LockWaits(@Value("${ssp.lock-wait}") Duration bound, JdbcTemplate jdbc, Vendor vendor) {
        this.bound = bound;
        this.jdbc = jdbc;
        this.vendor = vendor;
    }

    public Deadline deadline() {
        return new Deadline(bound);
    }

    /** For the rest of the running transaction. */
    void makeBrief() {
        Runnable undo;
        if (vendor == Vendor.H2) {
            undo = Objects.requireNonNull(
                    jdbc.execute((Connection connection) -> H2DataSource.limitLockWaits(connection, BRIEF_MILLIS)));
        } else {
            jdbc.execute("set local lock_timeout = " + BRIEF_MILLIS);
            undo = () -> {};
        }

        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void beforeCompletion() {

                undo.run();
            }
        });
    }
}
