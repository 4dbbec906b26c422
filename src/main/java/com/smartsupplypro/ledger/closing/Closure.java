package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.time.Moment;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** How far one closing or reopening has left the books closed. */
public record Closure(long id, @Nullable LocalDate closedThrough) {
    static final Closure NONE = new Closure(0, null);

    public LocalDate firstOpen() {
        return closedThrough == null ? LocalDate.of(Moment.FIRST_YEAR, 1, 1) : closedThrough.plusDays(1);
    }
}
