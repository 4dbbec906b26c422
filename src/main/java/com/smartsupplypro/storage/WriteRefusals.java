package com.smartsupplypro.storage;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;
import lombok.RequiredArgsConstructor;

/** Sees every failure on PostgreSQL's connections, and notes those that mean that it takes no writes. */
@RequiredArgsConstructor
final class WriteRefusals implements SQLExceptionOverride {
    private static final String DISK_FULL = "53100";
    private static final String READ_ONLY = "25006";

    private final HikariDataSource pool;
    private volatile boolean diskFull;
    private volatile boolean wasReadOnly;

    @java.lang.Override
    public Override adjudicate(SQLException failure) {
        if (DISK_FULL.equals(failure.getSQLState())) {
            diskFull = true;
        } else if (READ_ONLY.equals(failure.getSQLState())) {
            wasReadOnly = true;
            // A connection would stay read-only, or stay with a standby, after the database has recovered.
            pool.getHikariPoolMXBean().softEvictConnections();
        }
        return Override.CONTINUE_EVICT;
    }

    /** The pool may still hold connections that were opened between the last refusal and the recovery. */
    synchronized void writeWasTaken() {
        if (wasReadOnly) {
            wasReadOnly = false;
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    boolean diskIsFull() {
        return diskFull;
    }

    void roomWasFound() {
        diskFull = false;
    }
}
