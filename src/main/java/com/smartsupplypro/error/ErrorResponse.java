package com.smartsupplypro.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.smartsupplypro.time.Timestamps;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lombok.Getter;
import lombok.Setter;
import lombok.experimental.Accessors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The one shape of every failure. */
@Getter
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder({"error", "message", "timestamp", "correlationId", "code", "fieldErrors", "faultCount"})
@Schema(requiredProperties = {"error", "message", "timestamp", "correlationId"})
public final class ErrorResponse {
    private final String error;
    private final String message;
    private final String timestamp;
    private final String correlationId;
    private final @Nullable String code;
    private final @Nullable Map<String, String> fieldErrors;
    private final @Nullable Integer faultCount;
    private final @Nullable String resourceType;
    private final @Nullable String conflictField;
    private final @Nullable String duplicateValue;

    @Schema(description = "Query parameters that would cure the refusal, as name=value")
    private final @Nullable List<String> remedies;

    @Schema(description = "With warn=true, what looks like a mistake")
    private final @Nullable List<WarningResponse> warnings;

    private ErrorResponse(Builder builder) {
        HttpStatus status = builder.status;
        error = HttpStatus.valueOf(status.value()).name().toLowerCase(Locale.ROOT);
        message = builder.message == null || builder.message.isBlank() ? status.getReasonPhrase() : builder.message;
        timestamp = Timestamps.format(Instant.now());
        correlationId = CorrelationId.current();
        code = builder.code;
        fieldErrors = builder.fieldErrors.isEmpty()
                ? null
                : Collections.unmodifiableMap(new LinkedHashMap<>(builder.fieldErrors));
        faultCount = builder.faultCount;
        Duplicate duplicate = builder.duplicate;
        resourceType = duplicate == null ? null : duplicate.resourceType();
        conflictField = duplicate == null ? null : duplicate.field();
        duplicateValue = duplicate == null ? null : duplicate.value();
        remedies = builder.remedies.isEmpty() ? null : List.copyOf(builder.remedies);
        warnings = builder.warnings.isEmpty() ? null : List.copyOf(builder.warnings);
    }

    public static Builder builder() {
        return new Builder();
    }

    @Setter
    @Accessors(fluent = true)
    public static final class Builder {
        private HttpStatus status = HttpStatus.INTERNAL_SERVER_ERROR;
        private @Nullable String message;
        private @Nullable String code;
        private Map<String, String> fieldErrors = Map.of();
        private @Nullable Integer faultCount;
        private @Nullable Duplicate duplicate;
        private List<String> remedies = List.of();
        private List<WarningResponse> warnings = List.of();

        private Builder() {}

        public ResponseEntity<ErrorResponse> build() {
            return ResponseEntity.status(status)
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(body());
        }

        ErrorResponse body() {
            return new ErrorResponse(this);
        }
    }
}
