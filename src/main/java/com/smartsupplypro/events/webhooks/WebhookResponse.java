package com.smartsupplypro.events.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import lombok.With;
import org.jspecify.annotations.Nullable;

record WebhookResponse(
        String id,
        long version,
        String url,
        List<String> types,
        boolean enabled,
        @Schema(description = "Failed attempts in a row") int failures,
        @Nullable Instant failingSince,
        @Nullable Instant nextAttemptAt,
        String createdBy,
        Instant createdAt,

        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "Only in the answer that makes it")
        @With
        @Nullable
        String secret)
        implements Versioned {
    @Override
    public String toString() {
        return id;
    }
}
