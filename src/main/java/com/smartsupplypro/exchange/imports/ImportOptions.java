package com.smartsupplypro.exchange.imports;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public record ImportOptions(
        @Schema(description = "Items: books a differing quantity as a stock count") @Nullable
        Boolean counts,

        @Schema(description = "Movements: imports rows again") @Nullable
        Boolean force,

        @Schema(description = "Movements: leaves out rows that were imported before") @Nullable
        Boolean onlyNew,

        @Schema(description = "Movements and counts: allows a change of the past, and revalues all that follows it")
        @Nullable
        Boolean revalue,

        @Schema(
                description =
                        "Movements without a reason: what a positive quantity is. A negative one is its return. Demand is past sales for forecasts alone.")
        @Nullable
        Trade as,

        @Nullable Boolean createSuppliers,
        @Nullable Boolean createLocations,

        @Schema(description = "Items: stores those that share a name as 'Name (SKU)'") @Nullable
        SameNamesRule sameNames,

        @Schema(description = "Stores the sound rows. Of movements, only those of unknown items can be skipped.")
        @Nullable
        Boolean skipFaulty,

        @Schema(description = "Items and counts: takes stock below zero as none") @Nullable
        NegativeStockRule negativeStock,

        @Schema(description = "Items: changes a main supplier although stock has moved, and takes the history along")
        @Nullable
        Boolean moveHistory) {
    enum NegativeStockRule {
        ZERO
    }

    public enum Trade {
        SALES,
        PURCHASES,
        DEMAND
    }

    enum SameNamesRule {
        APPEND_SKU;

        @JsonValue
        @Override
        public String toString() {
            return "appendSku";
        }
    }

    public boolean has(Function<ImportOptions, @Nullable Boolean> option) {
        return Boolean.TRUE.equals(option.apply(this));
    }
}
