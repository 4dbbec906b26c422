package com.smartsupplypro.inventory.places.locations;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.smartsupplypro.storage.Ids;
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

        @JsonProperty("default") boolean isDefault)
        implements Versioned {
    public static LocationResponse of(Location location) {
        return new LocationResponse(
                Ids.LOCATION.format(location.id()),
                location.version(),
                location.name(),
                location.code(),
                location.parentId() == Location.TOP.id() ? null : Ids.LOCATION.format(location.parentId()),
                location.path(),
                location.isDefault());
    }
}
