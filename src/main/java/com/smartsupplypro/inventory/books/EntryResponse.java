package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.costing.Reason;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record EntryResponse(
        String id,
        String itemId,
        String itemName,
        @Nullable String sku,
        int change,
        Reason reason,
        BigDecimal value,
        int quantityAfter,
        BigDecimal priceAtChange,
        @Nullable String reference,
        @Nullable String note,
        @Nullable String reversalOf,

        @Schema(description = "The entry that has reversed this one") @Nullable
        String reversedBy,

        String createdBy,
        Instant timestamp,
        Instant recordedAt) {}
