package com.smartsupplypro.time;

import java.time.Instant;

/** The place of an entry or a transfer in its item's history: by time, then by id. */
public record Position(Instant time, long id) implements Comparable<Position> {
    /** Before every entry. */
    public static final Position FIRST = new Position(Instant.parse("1800-01-01T00:00:00Z"), 0);

    public static final Position LAST = new Position(Instant.MAX, 0);

    /** Before all entries of this instant, the late ones too. */
    public static Position startOf(Instant time) {
        return new Position(time, Long.MIN_VALUE + 1);
    }

    public boolean isBefore(Position other) {
        return compareTo(other) < 0;
    }

    public Position previous() {
        return new Position(time, id - 1);
    }

    @Override
    public int compareTo(Position other) {
        return time.equals(other.time) ? Long.compare(id, other.id) : time.compareTo(other.time);
    }
}
