package com.smartsupplypro.analytics.journal;

import com.smartsupplypro.validation.Text;
import org.jspecify.annotations.Nullable;

/** Null gives an account its key again. */
public record AccountsRequest(
        @Nullable Long version,
        @Text(max = 64) @Nullable String stock,
        @Text(max = 64) @Nullable String openingStock,
        @Text(max = 64) @Nullable String purchases,
        @Text(max = 64) @Nullable String cogs,
        @Text(max = 64) @Nullable String production,
        @Text(max = 64) @Nullable String writeOff,
        @Text(max = 64) @Nullable String priceVariance) {}
