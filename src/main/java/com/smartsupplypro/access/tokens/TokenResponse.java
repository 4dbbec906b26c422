package com.smartsupplypro.access.tokens;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import lombok.With;
import org.jspecify.annotations.Nullable;

record TokenResponse(
        String id,
        String name,
        Instant createdAt,
        @Nullable Instant expiresAt,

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
