package com.smartsupplypro.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.smartsupplypro.storage.AfterCommit;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.validation.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Finds who may come in. An answer is kept for two seconds, which bounds how late another node sees a change. */
@Component
@RequiredArgsConstructor
public class Logins {
    private final Cache<String, Login> byEmail = briefCache();
    private final Cache<String, Grant> byTokenHash = briefCache();
    private final JdbcClient jdbc;

    private record Grant(
            String owner,
            @Nullable Instant expiresAt,
            @Nullable String scopes) {
        boolean holds() {
            return expiresAt == null || expiresAt.isAfter(Instant.now());
        }
    }

    public Optional<Login> byEmail(String email) {
        if (Texts.hasControlCharacters(email, false)) {
            return Optional.empty();
        }
        return remembered(
                byEmail,
                Texts.identity(email),
                key -> jdbc.sql(
                                "select email, full_name, role, password_hash from account where email_key = ? and enabled")
                        .param(key)
                        .query(Login.class)
                        .optional());
    }

    public Optional<Authentication> byToken(String token) {
        return remembered(
                        byTokenHash,
                        Digests.sha256(token),
                        hash -> jdbc.sql("select owner, expires_at, scopes from api_token where hash = ?")
                                .param(hash)
                                .query(Grant.class)
                                .optional())
                .filter(Grant::holds)
                .flatMap(grant ->
                        byEmail(grant.owner()).map(owner -> owner.limitedTo(TokenScope.parse(grant.scopes()))));
    }

    /** Lets this node see the running transaction's change at once. */
    public void refreshAfterCommit() {
        AfterCommit.run(() -> {
            byEmail.invalidateAll();
            byTokenHash.invalidateAll();
        });
    }

    // Not Cache.get: callers would queue behind one query, and with the database down each would wait its turn.
    private static <V> Optional<V> remembered(Cache<String, V> cache, String key, Function<String, Optional<V>> load) {
        return Optional.ofNullable(cache.getIfPresent(key)).or(() -> {
            Optional<V> found = load.apply(key);
            found.ifPresent(value -> cache.put(key, value));
            return found;
        });
    }

    private static <V> Cache<String, V> briefCache() {
        return Caffeine.newBuilder()
                .expireAfterWrite(Duration.ofSeconds(2))
                .maximumSize(10_000)
                .build();
    }
}
