package com.smartsupplypro.supplier;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record SupplierFilter(
        @Schema(description = "Only active or only inactive suppliers") @Nullable
        Boolean active,

        @Parameter(hidden = true) Map<String, String> field) {
    boolean admits(Supplier supplier) {
        return active == null || active == supplier.isActive();
    }
}
