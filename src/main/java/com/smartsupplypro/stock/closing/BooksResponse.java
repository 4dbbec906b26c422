package com.smartsupplypro.stock.closing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.smartsupplypro.ledger.closing.DeferredValues;
import com.smartsupplypro.stock.corrections.RevaluationResponse;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record BooksResponse(
        long version,
        @Nullable LocalDate closedThrough,

        @Schema(description = "The latest 100 closings and reopenings, newest first")
        List<Change> changes,

        @Schema(description = "Receipts before this day count as billed") @Nullable
        LocalDate billsFrom,

        @Schema(description = "Only in the answer to a reopening: by how much the reopened days move")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        RevaluationResponse.@Nullable Effect effect,

        @Schema(description = "The same for each of their months that moves")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<MonthEffect> monthEffects) {

    record MonthEffect(String month, RevaluationResponse.Effect effect) {}

    BooksResponse after(DeferredValues.Reopening reopening) {
        return new BooksResponse(
                version,
                closedThrough,
                changes,
                billsFrom,
                RevaluationResponse.Effect.ofAll(reopening.moves().values()),
                reopening.moves().entrySet().stream()
                        .map(month -> new MonthEffect(
                                month.getKey().toString(), RevaluationResponse.Effect.of(month.getValue())))
                        .filter(month -> !month.effect().equals(RevaluationResponse.Effect.of(Map.of())))
                        .toList());
    }

    @Schema(name = "Closing")
    record Change(@Nullable LocalDate closedThrough, String createdBy, Instant createdAt) {}
}
