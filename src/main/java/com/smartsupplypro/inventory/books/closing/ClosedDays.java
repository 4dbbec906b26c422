package com.smartsupplypro.inventory.books.closing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.time.LocalDate;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** Keeps one transaction out of the closed days. Today is never closed, so a booking of today asks nothing. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class ClosedDays implements Runnable {
    public static final String CODE = "error.books.closed";

    private final Closings closings;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private Instant earliest = Instant.MAX;

    /** The transaction is about to book into this time, or to change an entry of it. */
    public void checkOpen(Instant time, String field) {
        if (time.isBefore(earliest)) {
            if (isPast(time)) {
                refuseIfClosed(time, field);
            }
            earliest = time;
        }
    }

    /** Looks again, and keeps the books from being closed until the commit. */
    @Override
    public void run() {
        if (isPast(earliest)) {
            locks.acquire(StoreLocks.Name.CLOSING);
            refuseIfClosed(earliest, "");
        }
        earliest = Instant.MAX;
    }

    private boolean isPast(Instant time) {
        return time.isBefore(calendar.startOf(calendar.today()));
    }

    private void refuseIfClosed(Instant time, String field) {
        LocalDate closed = closings.closedThrough();
        LocalDate day = calendar.dayOf(time);
        if (closed != null && !day.isAfter(closed)) {
            BusinessStateException refusal = new BusinessStateException(CODE, closed, day);
            throw field.isEmpty() ? refusal : refusal.blaming(field, day.toString());
        }
    }
}
