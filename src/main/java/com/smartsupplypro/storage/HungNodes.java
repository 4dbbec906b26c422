package com.smartsupplypro.storage;

import java.time.Duration;
import lombok.extern.slf4j.Slf4j;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Frees the locks of a node that has fallen silent inside a transaction. PostgreSQL ends an idle one by itself, but
 * not one that stopped halfway through a batch or a result.
 */
@Slf4j
@Component
class HungNodes {
    private final JdbcClient jdbc;
    private final Vendor vendor;
    private final Duration silence;

    HungNodes(JdbcClient jdbc, Vendor vendor, @Value("${ssp.lock-wait}") Duration lockWait) {
        this.jdbc = jdbc;
        this.vendor = vendor;
        silence = silenceFor(lockWait);
    }

    /** Short enough that whoever waits for such a lock still gets it. */
    static Duration silenceFor(Duration lockWait) {
        return lockWait.dividedBy(2);
    }

    @Scheduled(initialDelay = 5000, fixedDelay = 5000)
    void endTheirTransactions() {
        if (vendor == Vendor.POSTGRESQL) {
            try {
                jdbc.sql("""
                        select pid, pg_terminate_backend(pid) from pg_stat_activity
                        where datname = current_database() and usename = current_user
                            and application_name = current_setting('application_name')
                            and backend_xid is not null and wait_event_type = 'Client'
                            and state_change < now() - ? * interval '1 millisecond'""").param(silence.toMillis()).query(row -> {
                    log.warn(
                            "Ended the transaction of a node that has fallen silent (PostgreSQL's process {})",
                            row.getInt(1));
                });
            } catch (DataAccessException e) {
                log.debug("The database does not answer", e);
            }
        }
    }
}
