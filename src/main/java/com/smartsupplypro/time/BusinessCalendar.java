package com.smartsupplypro.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Knows where a day starts, and what time it is. */
@Component
public class BusinessCalendar {
    private static final int DEFAULT_REPORT_DAYS = 30;
    private static final Moment EARLIEST = Moment.of(LocalDate.of(1900, 1, 1));
    private static final Moment LATEST = Moment.of(LocalDate.of(9999, 12, 31));

    private static final ThreadLocal<@Nullable Instant> pretended = new ThreadLocal<>();

    private volatile ZoneId zone = ZoneOffset.UTC;

    /** For the start alone, which learns the zone only once the store is open. */
    public void useZone(ZoneId zone) {
        this.zone = zone;
    }

    public ZoneId zone() {
        return zone;
    }

    /** In whole milliseconds, so that what is stored is what was answered. */
    public Instant now() {
        return Objects.requireNonNullElseGet(pretended.get(), Instant::now).truncatedTo(ChronoUnit.MILLIS);
    }

    /** Runs the work as if it were that time, on this thread alone. Sample data gets its past this way. */
    public void pretend(Instant time, Runnable work) {
        pretended.set(time);
        try {
            work.run();
        } finally {
            pretended.remove();
        }
    }

    public LocalDate today() {
        return dayOf(now());
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    public Instant startOf(LocalDate day) {
        return day.atStartOfDay(zone).toInstant();
    }

    /** Its last millisecond. */
    public Instant endOf(LocalDate day) {
        return startOf(day.plusDays(1)).minusMillis(1);
    }

    /** A date alone lasts to that day's end. */
    public Instant endOf(Moment moment) {
        return moment.hasTime() ? startOf(moment) : endOf(moment.date());
    }

    public Instant startOf(Moment moment) {
        LocalTime time = moment.time();
        ZoneOffset offset = moment.offset();
        return time == null
                ? startOf(moment.date())
                : moment.date()
                        .atTime(time)
                        .atZone(offset == null ? zone : offset)
                        .toInstant();
    }

    /** False for a local time in the hour that a change of the clocks skips or repeats. */
    public boolean occursOnce(Moment moment) {
        LocalTime time = moment.time();
        return time == null
                || moment.offset() != null
                || zone.getRules().getValidOffsets(moment.date().atTime(time)).size() == 1;
    }

    public Interval days(LocalDate first, LocalDate last) {
        return new Interval(startOf(first), startOf(last.plusDays(1)));
    }

    /** Includes both ends; a missing end is open. */
    public Interval between(@Nullable Moment start, @Nullable Moment end) {
        Moment last = end == null ? LATEST : end;
        return new Interval(
                startOf(start == null ? EARLIEST : start),
                last.hasTime()
                        ? startOf(last).plusMillis(1)
                        : startOf(last.date().plusDays(1)));
    }

    /** Tells for a time in these days how many of them have passed. For many times that is quicker than {@link #dayOf}. */
    public ToIntFunction<Instant> dayIndexIn(Interval days) {
        long[] starts = dayOf(days.from())
                .datesUntil(dayOf(days.until()))
                .mapToLong(day -> startOf(day).toEpochMilli())
                .toArray();
        return time -> {
            int found = Arrays.binarySearch(starts, time.toEpochMilli());
            return found < 0 ? -found - 2 : found;
        };
    }

    /** Includes both ends; ends today and covers 30 days unless told otherwise. */
    public Interval recent(@Nullable Moment start, @Nullable Moment end) {
        Moment last = end == null ? Moment.of(today()) : end;
        Interval given = between(start, last);
        return start != null
                ? given
                : new Interval(startOf(dayOf(startOf(last)).minusDays(DEFAULT_REPORT_DAYS - 1)), given.until());
    }
}
