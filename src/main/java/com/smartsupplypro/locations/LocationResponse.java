package com.smartsupplypro.locations;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.web.Versioned;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record LocationResponse(
        String id,
        long version,
        String name,
        @Nullable String code,
        @Nullable String parentId,

        @Schema(description = "The names from the top down to its own")
        String path,

        @JsonProperty("default") boolean isDefault,
        boolean blocked,

        @Schema(description = "It is blocked, or lies within one that is")
        boolean heldBack)
        implements Versioned {}
