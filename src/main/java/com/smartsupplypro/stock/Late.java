package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.document.StockDocument;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record Late(
        @Schema(
                description =
                        "Lets a change of cost reach into closed days. What they would have moved by is booked in the first open day.")
        @Nullable
        Boolean late) {
    public static final Late NO = new Late(false);

    public boolean isAllowed() {
        return Boolean.TRUE.equals(late);
    }

    public StockDocument.Timing timing() {
        return isAllowed() ? StockDocument.Timing.LATE : StockDocument.Timing.REVALUE;
    }
}
