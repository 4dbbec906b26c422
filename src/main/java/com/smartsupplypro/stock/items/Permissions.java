package com.smartsupplypro.stock.items;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a change of an item may do to its past. */
public record Permissions(
        @Schema(description = "Allows a change of the past, and revalues all that follows it") @Nullable
        Boolean revalue,

        @Schema(
                description =
                        "Allows another main supplier although stock has moved. Reports then show the whole history under the new one.")
        @Nullable
        Boolean moveHistory) {
    public static final Permissions NONE = new Permissions(false, false);

    boolean mayRevalue() {
        return Boolean.TRUE.equals(revalue);
    }

    boolean mayMoveHistory() {
        return Boolean.TRUE.equals(moveHistory);
    }
}
