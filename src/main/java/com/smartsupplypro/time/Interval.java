package com.smartsupplypro.time;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** From one instant up to, but without, another. */
public record Interval(Instant from, Instant until) {
    public boolean isEmpty() {
        return !from.isBefore(until);
    }

    /** One after the other, and none longer than this. */
    public List<Interval> portions(Duration longest) {
        return Stream.iterate(from, start -> start.isBefore(until), start -> start.plus(longest))
                .map(start -> new Interval(start, ObjectUtils.min(start.plus(longest), until)))
                .toList();
    }
}
