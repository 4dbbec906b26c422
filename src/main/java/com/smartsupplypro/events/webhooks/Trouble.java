package com.smartsupplypro.events.webhooks;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.time.Instant;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** A webhook's failures in a row, and the pause that follows from them. */
@Embeddable
record Trouble(
        int failures,
        @Column(name = "failing_since") @Nullable Instant since,
        @Nullable Instant pausedUntil) {
    static final Trouble NONE = new Trouble(0, null, null);

    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final Duration PATIENCE = Duration.ofDays(3);

    /** The pause is two seconds, and doubles. The receiver may ask for a longer one. */
    Trouble afterFailure(Instant now, Duration asked) {
        Duration pause = ObjectUtils.max(asked, Duration.ofSeconds(2L << Math.min(failures, 20)));
        return new Trouble(failures + 1, since == null ? now : since, now.plus(ObjectUtils.min(pause, LONGEST_PAUSE)));
    }

    boolean isHopeless(Instant now) {
        return since != null && !now.isBefore(since.plus(PATIENCE));
    }

    boolean allowsAttempt(Instant now) {
        return pausedUntil == null || !now.isBefore(pausedUntil);
    }
}
