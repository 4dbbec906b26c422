package com.smartsupplypro.stock.closing;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties("changes")
public record BooksRequest(
        @Nullable Long version, @BeforeToday @Nullable LocalDate closedThrough) {}
