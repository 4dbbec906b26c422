package com.smartsupplypro.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A warning in the envelope. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record WarningResponse(
        String code,
        String field,
        String message,

        @Schema(description = "In an import, the first rows that have it") @Nullable
        List<Integer> rows) {
    static WarningResponse of(Warning warning, String text) {
        return new WarningResponse(
                warning.kind().code(), warning.field(), text, warning.rows().isEmpty() ? null : warning.rows());
    }
}
