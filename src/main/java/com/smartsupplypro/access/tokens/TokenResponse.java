package com.smartsupplypro.access.tokens;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.access.TokenScope;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

record TokenResponse(
        String id,
        String name,
        Instant createdAt,
        @Nullable Instant expiresAt,

        @Schema(description = "Null for a token that can do all that its owner can") @Nullable
        List<TokenScope> scopes,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "Only in the answer that creates it")
        @With
        @Nullable
        String token) {

    @Override
    public String toString() {
        return id;
    }
}
