package com.smartsupplypro.access.tokens;

import com.smartsupplypro.access.TokenScope;
import com.smartsupplypro.storage.Digests;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class ApiToken {

    @Id
    @GeneratedValue
    private long id;

    private String owner;
    private String name;
    private String hash;
    private Instant createdAt;
    private @Nullable Instant expiresAt;
    private @Nullable String scopes;

    ApiToken(String owner, TokenRequest details, String secret, Instant now, @Nullable Instant expiresAt) {
        this.owner = owner;
        this.name = details.name();
        this.scopes = TokenScope.column(details.scopes());
        // The secret is random and long, so a fast hash is enough.
        this.hash = Digests.sha256(secret);
        this.createdAt = now;
        this.expiresAt = expiresAt;
    }

    public @Nullable List<TokenScope> getScopes() {
        return TokenScope.parse(scopes);
    }
}
