package com.smartsupplypro.stock.closing;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties("changes")
public record BooksRequest(@BeforeToday @Nullable LocalDate closedThrough) {}
