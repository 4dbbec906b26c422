package com.smartsupplypro.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.smartsupplypro.error.TooManyAttemptsException;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.validation.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Component;

/** Counts wrong passwords for each pair of email and address, so that guessing from one place locks out no other. */
@Component
public class PasswordAttempts {
    private static final int ALLOWED = 10;
    private static final Duration PAUSE = Duration.ofMinutes(15);

    private final Cache<String, Failures> failures =
            Caffeine.newBuilder().expireAfterAccess(PAUSE).maximumSize(50_000).build();

    /** The check must throw {@link BadCredentialsException} for a wrong password. */
    public <T> T guard(String email, String address, Supplier<T> check) {
        return failures.get(Digests.sha256(address + "\n" + Texts.identity(email)), key -> new Failures())
                .guard(check);
    }

    private static final class Failures {
        private int count;
        private Instant forgivenAt = Instant.EPOCH;

        // One at a time, or a burst would get more than its ten.
        synchronized <T> T guard(Supplier<T> check) {
            Duration left = Duration.between(Instant.now(), forgivenAt);
            if (left.isNegative()) {
                count = 0;
            } else if (count >= ALLOWED) {
                throw new TooManyAttemptsException(left.toSeconds() + 1);
            }
            try {
                T result = check.get();
                count = 0;
                return result;
            } catch (BadCredentialsException e) {
                count++;
                forgivenAt = Instant.now().plus(PAUSE);
                throw e;
            }
        }
    }
}
