package com.smartsupplypro.exchange.reading;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overrides for what would be detected. */
public record ReadOptions(
        @Schema(description = "Header:field, or Header:ignore. A column's number from 1 may stand for its header.")
        @Nullable
        List<String> map,

        @Schema(description = "A workbook's sheet, by name or by number from 1") @Nullable
        String sheet,

        @Schema(description = "A character set, such as windows-1250") @Nullable
        String encoding,

        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,

        @Schema(description = "False if the first row is data") @Nullable
        Boolean header,

        @Parameter(name = "default", description = "field:value, for a column that is absent and for its empty cells")
        @Nullable
        List<String> defaults) {
    public enum DecimalMark {
        COMMA,
        POINT
    }

    public enum DateOrder {
        DMY,
        MDY
    }
}
