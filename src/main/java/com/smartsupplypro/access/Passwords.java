package com.smartsupplypro.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.smartsupplypro.storage.Digests;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;
import org.springframework.stereotype.Component;

/** PBKDF2, which unlike bcrypt takes a passphrase of any length. */
@Component
class Passwords implements PasswordEncoder {
    private final PasswordEncoder hashing = new DelegatingPasswordEncoder(
            "pbkdf2", Map.of("pbkdf2", Pbkdf2PasswordEncoder.defaultsForSpringSecurity_v5_8()));

    // HTTP Basic sends the password with every request. Only right ones are kept, so guessing stays slow.
    private final Cache<String, Boolean> verified = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(5))
            .maximumSize(10_000)
            .build();
    private final String pepper = Secrets.random(32);

    @Override
    public @Nullable String encode(@Nullable CharSequence password) {
        return hashing.encode(password);
    }

    @Override
    public boolean matches(@Nullable CharSequence password, @Nullable String hash) {
        String pair = Digests.sha256(pepper + hash + "\n" + password);
        if (verified.getIfPresent(pair) != null) {
            return true;
        }
        boolean right = hashing.matches(password, hash);
        if (right) {
            verified.put(pair, true);
        }
        return right;
    }
}
