package com.smartsupplypro.ledger.model;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** An entry of the ledger. {@code wholeDay} marks a count or a write-down that was given only a date. {@code figures} are those that it shows. */
@With
public record Entry(
        long id,
        Instant time,
        boolean wholeDay,
        boolean corrected,
        Fact fact,
        Figures figures,
        Deferred deferred,
        Source source,
        Sale sale) {
    /** What no correction changes. {@code receivedFrom} has delivered a receipt, where that was said. */
    public record Source(
            @With long supplierId,
            @Nullable String reference,
            @Nullable String note,
            String createdBy,
            Instant recordedAt,
            @With @Nullable Long receivedFrom) {
        /** Neither the totals' key for all suppliers, nor what a malformed id stands for. */
        public static final long NO_SUPPLIER = -2;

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

    /** With the figures that it would show if no day were closed. Everything is valued by those. */
    public Entry inOpenBooks() {
        return deferred.equals(Deferred.NONE)
                ? this
                : withFigures(figures.plus(deferred)).withDeferred(Deferred.NONE);
    }

    /** Valued anew, it goes on showing these values. */
    public Entry showing(BigDecimal value, BigDecimal valueAfter) {
        Deferred kept = new Deferred(
                figures.value().subtract(value), figures.after().value().subtract(valueAfter));
        return withFigures(figures.plus(kept.negate())).withDeferred(kept);
    }

    public boolean isInbound() {
        return fact.isInbound(figures.change());
    }

    /** Whether their facts differ in cost at most. */
    public boolean movesLike(Entry other) {
        return time.equals(other.time)
                && fact.equals(other.fact
                        .withGivenCost(fact.givenCost())
                        .withLandedCost(fact.landedCost())
                        .withBilledDifference(fact.billedDifference()));
    }

    /** A count that has found what the books say is a fact, but no entry of the history. */
    public boolean isMatchedCount() {
        return fact.counted() != null && figures.change().isZero();
    }
}
