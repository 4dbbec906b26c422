package com.smartsupplypro.scanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.catalog.Tracking;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import lombok.Builder;
import org.jspecify.annotations.Nullable;

@Builder(toBuilder = true)
@JsonInclude(JsonInclude.Include.NON_NULL)
record Match(
        Kind kind,
        String id,
        String name,
        @Schema(description = "Of a location") @Nullable String path,
        @Nullable String itemId,
        @Nullable String itemName,
        @Nullable String unit,

        @Schema(description = "Its unit, as the measures of GS1 elements spell it") @Nullable
        String measure,

        @Nullable Tracking tracking,
        @Nullable String lot,
        @Nullable LocalDate expiresOn,
        @Nullable String serial,
        @Nullable BigDecimal quantity,

        @Schema(description = "The quantity is a net weight, in the item's unit or else in kilograms") @Nullable
        Boolean weighed,

        @Schema(description = "Its item's picture") @Nullable
        String imageId) {
    enum Kind {
        ITEM,
        LOCATION,
        LOT,
        ORDER,
        RESERVATION
    }
}
