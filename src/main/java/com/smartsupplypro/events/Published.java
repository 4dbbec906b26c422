package com.smartsupplypro.events;

import java.time.Instant;

/** An event without a place in the feed. Its data is JSON, so no part of it has a tab or a line break. */
record Published(String type, Instant time, String actor, String resourceId, String data) {
    String toLine() {
        return String.join("\t", type, Long.toString(time.toEpochMilli()), actor, resourceId, data);
    }

    static Published ofLine(String line) {
        String[] parts = line.split("\t", 5);
        return new Published(parts[0], Instant.ofEpochMilli(Long.parseLong(parts[1])), parts[2], parts[3], parts[4]);
    }
}
