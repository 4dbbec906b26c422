package com.smartsupplypro.ledger;

import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import lombok.RequiredArgsConstructor;

/** Where, on one day of one item, an entry belongs that has only a date. */
@RequiredArgsConstructor
final class DayOrder {
    private final Interval day;
    private Position lastMovement = Position.FIRST;
    private Instant firstCount = Instant.MAX;

    void note(Position position, boolean wholeDay) {
        if (wholeDay && position.time().isBefore(firstCount)) {
            firstCount = position.time();
        } else if (!wholeDay && lastMovement.isBefore(position)) {
            lastMovement = position;
        }
    }

    /** After the day's movements, but before a count of the whole day. Within one instant, the lower id comes first. */
    Instant timeFor(long id) {
        Instant afterLast = lastMovement.time().plusMillis(lastMovement.id() > id ? 1 : 0);
        Instant latest = Collections.min(List.of(firstCount, day.until())).minusMillis(1);
        return Collections.max(List.of(day.from(), Collections.min(List.of(afterLast, latest))));
    }
}
