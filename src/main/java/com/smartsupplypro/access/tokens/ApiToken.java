package com.smartsupplypro.access.tokens;

import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.entities.Entity;
import java.time.Instant;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

@Getter
class ApiToken extends Entity {

    private String owner;
    private String name;
    private String hash;
    private Instant createdAt;
    private @Nullable Instant expiresAt;

    ApiToken(String owner, String name, String secret, Instant now, @Nullable Instant expiresAt) {
        this.owner = owner;
        this.name = name;
        // The secret is random and long, so a fast hash is enough.
        this.hash = Digests.sha256(secret);
        this.createdAt = now;
        this.expiresAt = expiresAt;
    }
}
