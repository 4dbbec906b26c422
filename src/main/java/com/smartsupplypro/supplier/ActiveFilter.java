package com.smartsupplypro.supplier;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record ActiveFilter(
        @Schema(description = "Only active or only inactive suppliers") @Nullable
        Boolean active) {
    boolean admits(Supplier supplier) {
        return active == null || active == supplier.isActive();
    }
}
