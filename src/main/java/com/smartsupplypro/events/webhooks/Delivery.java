package com.smartsupplypro.events.webhooks;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One attempt. The receiver's answer is not kept. */
record Delivery(
        String eventId,
        String type,
        Instant timestamp,
        long durationMillis,
        Outcome outcome,

        @Schema(description = "Of the receiver's answer, if there was one") @Nullable
        Integer status) {
    @Schema(name = "DeliveryOutcome")
    enum Outcome {
        DELIVERED,
        REFUSED,
        TIMED_OUT,
        UNREACHABLE,
        UNKNOWN_HOST,
        TLS_FAILED,
        ADDRESS_NOT_ALLOWED
    }

    @JsonProperty
    boolean success() {
        return outcome == Outcome.DELIVERED;
    }
}
