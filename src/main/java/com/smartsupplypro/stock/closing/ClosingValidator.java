package com.smartsupplypro.stock.closing;

import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.ZoneChangeCheck;
import com.smartsupplypro.validation.ExpectedVersion;
import java.time.LocalDate;
import java.time.ZoneId;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ClosingValidator implements ZoneChangeCheck {
    private final ClosedDays closedDays;

    /** The transaction's own bookings come before its closing, and must fit the one before. */
    void checkClosing(long version, BooksRequest request, ExpectedVersion expected) {
        expected.check(version, request.version(), Closing.class);
        closedDays.settle();
    }

    @Override
    public void checkZoneChange(ZoneId from, ZoneId to) {
        LocalDate closed = closedDays.closedThrough();
        if (closed != null) {
            throw new SetupException(
                    "SSP_TIME_ZONE is " + to + ", but the books are closed through " + closed + " in " + from
                            + ". Another zone would move entries into and out of closed days.",
                    "Start in " + from + ". To change the zone, first reopen the books with PUT /api/books.");
        }
    }
}
