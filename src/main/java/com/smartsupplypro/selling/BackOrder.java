package com.smartsupplypro.selling;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record BackOrder(
        @Schema(description = "Allows more than is available. The rest waits for stock.") @Nullable
        Boolean backOrder) {
    boolean isAllowed() {
        return Boolean.TRUE.equals(backOrder);
    }
}
