package com.smartsupplypro.inventory.books.closing;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.BeforeCommit;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.ZoneChangeCheck;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Every closing and reopening stays on record. The latest one holds. */
@Service
@Publishes("books.updated")
@RequiredArgsConstructor
public class Closings implements ZoneChangeCheck {
    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;
    private final Events events;

    public record Closing(@Nullable LocalDate closedThrough, String createdBy, Instant createdAt) {}

    /** Of the running transaction. */
    public ClosedDays closedDays() {
        return BeforeCommit.of(
                BeforeCommit.Step.CLOSED_DAYS, ClosedDays.class, () -> new ClosedDays(this, locks, calendar));
    }

    /** The day must be before today. Null opens all days. */
    @Transactional
    public void closeThrough(@Nullable LocalDate day) {
        locks.acquire(StoreLocks.Name.CLOSING);
        // What this transaction has booked so far comes before its closing.
        closedDays().run();
        LocalDate before = closedThrough();
        if (!Objects.equals(day, before)) {
            events.changed("books.updated", "books", "", new Changes().with("closedThrough", before, day));
            jdbc.sql(
                            "insert into closing (id, closed_through, created_by, created_at) select coalesce(max(id), 0) + 1, cast(? as date), ?, ? from closing")
                    .params(Columns.row(day, CurrentUser.email(), calendar.now()))
                    .update();
        }
    }

    /** The latest first. */
    List<Closing> latest(int count) {
        return new Select(jdbc, "closed_through, created_by, created_at", "closing")
                .list(
                        "order by id desc limit " + count,
                        (row, n) -> new Closing(
                                row.getObject(1, LocalDate.class), row.getString(2), Columns.instant(row, 3)));
    }

    @Nullable
    LocalDate closedThrough() {
        return latest(1).stream().findFirst().map(Closing::closedThrough).orElse(null);
    }

    @Override
    public void checkZoneChange(ZoneId from, ZoneId to) {
        LocalDate closed = closedThrough();
        if (closed != null) {
            throw new SetupException(
                    "SSP_TIME_ZONE is " + to + ", but the books are closed through " + closed + " in " + from
                            + ". Another zone would move entries into and out of closed days.",
                    "Start in " + from + ". To change the zone, first reopen the books with PUT /api/books.");
        }
    }
}
