package com.smartsupplypro.inventory;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that an item has made and the ledger has yet to store. */
record Posting(
        Item item,
        Movement movement,
        BigDecimal value,
        Balance after,
        BigDecimal priceAtChange,
        Instant occurredAt,
        @Nullable Long reversalOf) {}
