package com.smartsupplypro.time;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;

public final class Timestamps {
    private static final DateTimeFormatter UTC_WITH_MILLIS =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private Timestamps() {}

    public static String format(Instant instant) {
        return UTC_WITH_MILLIS.format(instant);
    }
}
