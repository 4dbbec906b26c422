package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.document.StockDocument;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record Revalue(
        @Schema(description = "Allows a change of the past, and revalues all that follows it") @Nullable
        Boolean revalue) {
    public static final Revalue NO = new Revalue(false);

    public boolean isAllowed() {
        return Boolean.TRUE.equals(revalue);
    }

    public StockDocument.Timing timing() {
        return isAllowed() ? StockDocument.Timing.BACKDATE : StockDocument.Timing.APPEND;
    }
}
