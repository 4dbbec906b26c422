package com.smartsupplypro.events;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Map;

public record Event(
        String id,
        String type,
        Instant timestamp,
        @Schema(description = "An email, or system") String actor,
        String correlationId,
        String resourceId,

        @JsonRawValue @Schema(implementation = Map.class, description = "Depends on the type")
        String data) {
    static final String ID_FORM = "evt_(0|[1-9]\\d{0,17})";
    private static final String PREFIX = "evt_";

    static String idOf(long place) {
        return PREFIX + place;
    }

    /** Of an id that has its form. */
    public static long placeOf(String id) {
        return Long.parseLong(id.substring(PREFIX.length()));
    }
}
