package com.smartsupplypro.stock.closing;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"changes", "effect", "monthEffects"})
public record BooksRequest(
        @Nullable Long version,
        @BeforeToday @Nullable LocalDate closedThrough,

        @Schema(description = "Receipts before this day count as billed") @Nullable
        LocalDate billsFrom) {}
