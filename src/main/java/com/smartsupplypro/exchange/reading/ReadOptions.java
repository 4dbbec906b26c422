package com.smartsupplypro.exchange.reading;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overrides for what would be detected. */
public record ReadOptions(
        @Schema(description = "Header:field, or Header:ignore") @Nullable
        List<String> map,

        @Schema(description = "A workbook's sheet, by name or by number from 1") @Nullable
        String sheet,

        @Schema(description = "A character set, such as windows-1250") @Nullable
        String encoding,

        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder) {
    public enum DecimalMark {
        COMMA,
        POINT
    }

    public enum DateOrder {
        DMY,
        MDY
    }
}
