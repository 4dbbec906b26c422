package com.smartsupplypro.access.tokens;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record TokenResponse(
        String id,
        String name,
        Instant createdAt,
        @Nullable Instant expiresAt,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Schema(description = "Only in the answer that creates it") @Nullable
        String token) {
    static TokenResponse of(ApiToken token, @Nullable String secret) {
        return new TokenResponse(
                Ids.TOKEN.format(token.getId()), token.getName(), token.getCreatedAt(), token.getExpiresAt(), secret);
    }

    @Override
    public String toString() {
        return id;
    }
}
