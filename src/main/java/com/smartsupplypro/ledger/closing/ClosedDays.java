package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each transaction out of the closed days. Today is never closed, so a booking of today asks nothing. */
@Component
@RequiredArgsConstructor
public class ClosedDays {
    public static final String CODE = "error.books.closed";

    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;

    /** The latest closing holds. */
    public @Nullable LocalDate closedThrough() {
        return jdbc.sql("select closed_through from closing order by id desc limit 1")
                .query(LocalDate.class)
                .optional()
                .orElse(null);
    }

    /** The transaction is about to book into this time, or to change an entry of it. */
    public void checkOpen(Instant time, String field) {
        Touched touched = touched();
        if (time.isBefore(touched.earliest)) {
            if (isPast(time)) {
                refuseIfClosed(time, field);
            }
            touched.earliest = time;
        }
    }

    /** What the transaction has booked so far comes before a closing that it is about to make. */
    public void settle() {
        touched().run();
    }

    private Touched touched() {
        return BeforeCommit.of(BeforeCommit.Step.CLOSED_DAYS, Touched.class, Touched::new);
    }

    private boolean isPast(Instant time) {
        return time.isBefore(calendar.startOf(calendar.today()));
    }

    private void refuseIfClosed(Instant time, String field) {
        LocalDate closed = closedThrough();
        LocalDate day = calendar.dayOf(time);
        if (closed != null && !day.isAfter(closed)) {
            BusinessStateException refusal = new BusinessStateException(CODE, closed, day);
            throw field.isEmpty() ? refusal : refusal.blaming(field, day.toString());
        }
    }

    private final class Touched implements Runnable {
        private Instant earliest = Instant.MAX;

        /** Looks again, and keeps the books from being closed until the commit. */
        @Override
        public void run() {
            if (isPast(earliest)) {
                locks.acquire(StoreLocks.Name.CLOSING);
                refuseIfClosed(earliest, "");
            }
            earliest = Instant.MAX;
        }
    }
}
