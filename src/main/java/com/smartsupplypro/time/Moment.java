package com.smartsupplypro.time;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as a client wrote it: a whole day, a local time, or a time with its offset. */
public record Moment(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    // A space stands for the plus of an offset that was not percent-encoded.
    public static final String FORM =
            "(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)([Zz]|[-+ ]\\d\\d(?::?\\d\\d)?)?)?";

    private static final Pattern ISO = Pattern.compile(FORM);
    public static final int FIRST_YEAR = 1900;

    public Moment {
        if (date.getYear() < FIRST_YEAR) {
            throw new DateTimeException("Before " + FIRST_YEAR);
        }
    }

    public static Moment of(LocalDate day) {
        return new Moment(day, null, null);
    }

    /** Reads ISO 8601, or throws {@link DateTimeException}. */
    public static Moment parse(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException("Not ISO 8601");
        }
        String time = parts.group(2);
        String offset = parts.group(3);
        return new Moment(
                LocalDate.of(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10)),
                time == null ? null : timeOf(time),
                offset == null ? null : ZoneOffset.of(offset.replace(' ', '+').replace('z', 'Z')));
    }

    // To the millisecond. LocalTime.parse would take a twentieth of a large import.
    private static LocalTime timeOf(String time) {
        String full = time + "00:00:00.000".substring(Math.min(time.length(), 12));
        return LocalTime.of(
                Integer.parseInt(full, 0, 2, 10),
                Integer.parseInt(full, 3, 5, 10),
                Integer.parseInt(full, 6, 8, 10),
                Integer.parseInt(full, 9, 12, 10) * 1_000_000);
    }

    public static boolean looksLikeIso(String text) {
        return ISO.matcher(text).matches();
    }

    public boolean hasTime() {
        return time != null;
    }

    @JsonValue
    @Override
    public String toString() {
        return date + (time == null ? "" : "T" + time) + (offset == null ? "" : offset);
    }
}
