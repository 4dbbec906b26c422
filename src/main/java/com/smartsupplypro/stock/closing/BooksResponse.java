package com.smartsupplypro.stock.closing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

record BooksResponse(
        long version,
        @Nullable LocalDate closedThrough,

        @Schema(description = "The latest 100 closings and reopenings, newest first")
        List<Change> changes) {

    @Schema(name = "Closing")
    record Change(@Nullable LocalDate closedThrough, String createdBy, Instant createdAt) {}
}
