package com.smartsupplypro.exchange.upsert;

import com.smartsupplypro.catalog.ItemRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Its items may leave out what is stored, so {@link UpsertValidator} checks each by what it names. */
record UpsertRequest(
        @NotEmpty(message = "{validation.list.empty}") @Size(max = 1000, message = "{error.limit.lines}")
        List<@NotNull(message = "{validation.type.object}") ItemRequest> items) {
    record UpsertOptions(
            @Schema(description = "Books a stored item's differing quantity as a stock count") @Nullable
            Boolean counts,

            @Schema(description = "Changes a main supplier although stock has moved, and takes the history along")
            @Nullable
            Boolean moveHistory) {}

    record UpsertResult(
            int created,
            int updated,
            int unchanged,

            @Schema(description = "In the order of the request's items")
            List<String> ids,

            @Schema(description = "Stored items whose differing quantity was not booked, for lack of counts=true")
            int quantitiesIgnored) {}
}
