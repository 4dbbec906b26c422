package com.smartsupplypro.inventory.books;

import com.smartsupplypro.inventory.books.costing.Balance;
import com.smartsupplypro.inventory.books.costing.Movement;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry that an item has made and the ledger has yet to store. */
record Posting(
        StockedItem item,
        Movement movement,
        BigDecimal value,
        Balance after,
        BigDecimal priceAtChange,
        Instant occurredAt,
        @Nullable Long reversalOf) {}
