package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Balance;
import com.smartsupplypro.inventory.books.costing.Movement;
import com.smartsupplypro.inventory.books.costing.MovingAverage;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.time.Timestamps;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** An item with its balance. They share one row, and so one lock and one version. */
@Entity
@Table(name = "item")
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
public class StockedItem {
    private static final BigDecimal NO_VALUE = new BigDecimal("0.00");

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private Long id;

    @Version
    private long version;

    @Embedded
    private Item details;

    private int quantity;
    private BigDecimal stockValue = NO_VALUE;
    private long entryCount;
    private @Nullable Instant lastMovedAt;

    private boolean deleted;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // Hibernate gives the id.
    public StockedItem(ItemRequest request, String createdBy, Instant now) {
        details = new Item(request);
        this.createdBy = createdBy;
        createdAt = now;
        updatedAt = now;
    }

    /** A new price or quantity needs an entry as well. */
    public void describe(ItemRequest request, Instant now) {
        details.describe(request);
        updatedAt = now;
    }

    Posting move(Movement movement, Instant occurredAt, Instant now) {
        if (lastMovedAt != null && occurredAt.isBefore(lastMovedAt)) {
            throw new BusinessStateException(
                            "stock.movement.too.early", details.getName(), Timestamps.format(lastMovedAt))
                    .blaming("occurredAt", Timestamps.format(occurredAt));
        }
        balance().checkRoomFor(movement.change(), details.getName());
        BigDecimal value = MovingAverage.valueOf(movement, balance(), details.getPrice());
        BigDecimal priceAtChange = Objects.requireNonNullElse(MovingAverage.givenCost(movement), details.getPrice());
        return apply(
                new Posting(
                        this,
                        movement,
                        value,
                        balance().plus(movement.change(), value),
                        priceAtChange,
                        occurredAt,
                        null),
                now);
    }

    Posting reverse(StoredEntry original, Instant now) {
        Movement opposite =
                new Movement(-original.quantityChange(), original.reason(), null, original.reference(), null);
        balance().checkRoomFor(opposite.change(), details.getName());
        BigDecimal value = original.valueChange().negate();
        Balance after = balance().plus(opposite.change(), value);
        if (!after.isPossible()) {
            throw new BusinessStateException("stock.reversal.value", after.quantity(), after.value());
        }
        return apply(
                new Posting(
                        this, opposite, value, after, original.priceAtChange(), notBeforeLastMove(now), original.id()),
                now);
    }

    Posting reprice(BigDecimal newPrice, Instant now) {

        entryCount++;
        updatedAt = now;
        return new Posting(
                this, Movement.of(0, Reason.PRICE_CHANGE), NO_VALUE, balance(), newPrice, notBeforeLastMove(now), null);
    }

    /** Another node's clock may be ahead of this one's. */
    Instant notBeforeLastMove(Instant time) {
        return lastMovedAt != null && lastMovedAt.isAfter(time) ? lastMovedAt : time;
    }

    /** The row stays for the history; its name, SKU and barcode become free. */
    public void delete(Instant now) {
        if (quantity > 0) {
            throw new BusinessStateException("inventory.item.delete.stock", quantity);
        }
        deleted = true;
        details.releaseKeys();
        updatedAt = now;
    }

    private Balance balance() {
        return new Balance(quantity, stockValue);
    }

    private Posting apply(Posting posting, Instant now) {
        quantity = posting.after().quantity();
        stockValue = posting.after().value();
        lastMovedAt = posting.occurredAt();
        entryCount++;
        updatedAt = now;
        return posting;
    }
}
