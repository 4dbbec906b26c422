package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.costing.Reason;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** As much of an entry as reversing it needs. */
public record StoredEntry(
        long id,
        long itemId,
        Reason reason,
        int quantityChange,
        BigDecimal valueChange,
        BigDecimal priceAtChange,
        @Nullable String reference,
        @Nullable Long reversalOf,
        Instant occurredAt) {}
