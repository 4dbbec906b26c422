package com.smartsupplypro.error;

import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.slf4j.MDC;

/** The id that ties a response to its log lines. */
public final class CorrelationId {
    public static final String HEADER = "X-Correlation-ID";
    static final String LOG_KEY = "correlationId";
    private static final Pattern WELL_FORMED = Pattern.compile("SSP-\\d{13}-\\d{4}");
    private static final int PER_MILLISECOND = 10_000;
    private static final AtomicLong LAST = new AtomicLong();

    private CorrelationId() {}

    /** The id of the request that this thread serves, or else a new one. */
    public static String current() {
        String id = MDC.get(LOG_KEY);
        return id == null ? next() : id;
    }

    static String of(HttpServletRequest request) {
        if (request.getAttribute(LOG_KEY) instanceof String known) {
            return known;
        }
        String sent = request.getHeader(HEADER);
        String id = sent != null && WELL_FORMED.matcher(sent).matches() ? sent : next();
        request.setAttribute(LOG_KEY, id);
        return id;
    }

    // Always above the last one, even when the clock steps back. The random start keeps nodes apart.
    static String next() {
        long candidate = System.currentTimeMillis() * PER_MILLISECOND
                + ThreadLocalRandom.current().nextInt(PER_MILLISECOND);
        String digits = Long.toString(LAST.accumulateAndGet(candidate, (last, now) -> Math.max(last + 1, now)));
        return "SSP-" + digits.substring(0, 13) + "-" + digits.substring(13);
    }
}
