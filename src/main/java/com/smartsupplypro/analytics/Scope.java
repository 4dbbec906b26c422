package com.smartsupplypro.analytics;

import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The one filter that every report takes. */
public record Scope(
        @Schema(description = "Only this supplier's items") @Nullable
        String supplierId) {
    public @Nullable Long supplier() {
        return Ids.SUPPLIER.parseFilter(supplierId);
    }
}
