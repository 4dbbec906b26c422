package com.smartsupplypro.time;

import java.time.Instant;

/** From one instant up to, but without, another. */
public record Interval(Instant from, Instant until) {
    public boolean isEmpty() {
        return !from.isBefore(until);
    }
}
