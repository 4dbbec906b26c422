package com.smartsupplypro.ledger.model;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.Objects;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** An entry of the ledger. {@code wholeDay} marks a count that was given only a date. */
@With
public record Entry(
        long id, Instant time, boolean wholeDay, boolean corrected, Fact fact, Figures figures, Source source) {
    /** What no correction changes. */
    public record Source(
            @With long supplierId,
            @Nullable String reference,
            @Nullable String note,
            String createdBy,
            Instant recordedAt) {
        /** Neither the totals' key for all suppliers, nor what a malformed id stands for. */
        private static final long NO_SUPPLIER = -2;

        public static long supplierOf(Item item) {
            return Objects.requireNonNullElse(item.getSupplierId(), NO_SUPPLIER);
        }
    }

    public Position position() {
        return new Position(time, id);
    }

    public String publicId() {
        return Ids.ENTRY.format(id);
    }

    /** Whether their facts differ in cost at most. */
    public boolean movesLike(Entry other) {
        return time.equals(other.time)
                && fact.equals(other.fact.withGivenCost(fact.givenCost()).withLandedCost(fact.landedCost()));
    }

    /** A count that has found what the books say is a fact, but no entry of the history. */
    public boolean isMatchedCount() {
        return fact.counted() != null && figures.change().isZero();
    }
}
