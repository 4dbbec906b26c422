package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps each transaction out of the closed days. Today is never closed, so a booking of today asks nothing. */
@Component
@RequiredArgsConstructor
public class ClosedDays {
    public static final String CODE = "error.books.closed";
    public static final Remedy BOOK_LATE = Remedy.advising("stock.closing.late.remedy", "late=true");

    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;

    /** The latest closing holds. */
    public @Nullable LocalDate closedThrough() {
        return latest().closedThrough();
    }

    public Closure latest() {
        return closures().list("order by id desc limit 1", ClosedDays::read).stream()
                .findFirst()
                .orElse(Closure.NONE);
    }

    /** For a transaction whose result depends on it. That begins again if the books are closed or reopened before its commit. */
    public Closure relyOnLatest() {
        Touched touched = touched();
        if (touched.reliedOn == null) {
            touched.reliedOn = latest();
        }
        return touched.reliedOn;
    }

    /** By closing: the first day that has been open at any time since. What was kept out of a day then is in it once that has been reopened. */
    public Map<Long, LocalDate> firstOpenSince() {
        Map<Long, LocalDate> days = new HashMap<>(Map.of(Closure.NONE.id(), Closure.NONE.firstOpen()));
        LocalDate earliest = LocalDate.MAX;
        for (Closure closure : closures().list("order by id desc", ClosedDays::read)) {
            earliest = ObjectUtils.min(earliest, closure.firstOpen());
            days.put(closure.id(), earliest);
        }
        return days;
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

    private Select closures() {
        return new Select(jdbc, "id, closed_through", "closing");
    }

    private static Closure read(ResultSet row, int number) throws SQLException {
        return new Closure(row.getLong(1), row.getObject(2, LocalDate.class));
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
        private @Nullable Closure reliedOn;

        /** Looks again, and keeps the books from being closed until the commit. */
        @Override
        public void run() {
            if (reliedOn != null || isPast(earliest)) {
                locks.acquire(StoreLocks.Name.CLOSING);
            }
            if (reliedOn != null && !reliedOn.equals(latest())) {
                throw StoreBusyException.overtaken();
            }
            if (isPast(earliest)) {
                refuseIfClosed(earliest, "");
            }
            earliest = Instant.MAX;
            reliedOn = null;
        }
    }
}
