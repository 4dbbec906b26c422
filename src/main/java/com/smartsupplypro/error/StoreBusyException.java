package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.sql.SQLException;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A write has waited for a lock as long as it may. Nothing of it is stored. */
public class StoreBusyException extends DomainException {
    static final int RETRY_AFTER_SECONDS = 10;

    // A lock's time-out and a deadlock, on PostgreSQL and on H2. Spring translates only some of them.
    private static final Set<String> SQL_STATES = Set.of("55P03", "40P01", "HYT00", "40001");

    public StoreBusyException() {
        super(Message.of("error.store.busy", RETRY_AFTER_SECONDS));
    }

    /** What a transaction has read has changed before its commit. It is tried again like one that met a lock. */
    public static StoreBusyException overtaken() {
        return new Overtaken();
    }
    /** Whether the database has given up waiting for a lock. */
    public static boolean isBehind(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .anyMatch(cause -> cause instanceof Overtaken
                        || (cause instanceof SQLException sql
                                && SQL_STATES.contains(String.valueOf(sql.getSQLState()))));
    }

    private static final class Overtaken extends StoreBusyException {}
}
