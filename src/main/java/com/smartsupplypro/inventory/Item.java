package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Timestamps;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Item {
    private static final BigDecimal NO_VALUE = new BigDecimal("0.00");

    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private Long id;

    @Version
    private long version;

    private String name;
    private long supplierId;
    private BigDecimal price;
    private int minimumQuantity;
    private @Nullable Integer maximumQuantity;
    private @Nullable String sku;
    private @Nullable String barcode;
    private @Nullable String category;
    private @Nullable String notes;

    private int quantity;
    private BigDecimal stockValue = NO_VALUE;
    private long entryCount;
    private @Nullable Instant lastMovedAt;

    private String searchName;
    private String searchText;
    private String searchCategory;
    private @Nullable String nameKey;
    private int nameTwin;
    private @Nullable String skuKey;
    private int skuTwin;
    private @Nullable String barcodeKey;

    private boolean deleted;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // Hibernate gives the id.
    Item(ItemRequest details, String createdBy, Instant now) {
        this.createdBy = createdBy;
        createdAt = now;
        price = details.price();
        describe(details, now);
    }

    /** Everything but price and quantity, which change only with an entry. */
    final void describe(ItemRequest details, Instant now) {
        name = details.name();
        supplierId = Ids.SUPPLIER.parse(details.supplierId());
        minimumQuantity = Objects.requireNonNull(details.minimumQuantity());
        maximumQuantity = details.maximumQuantity();
        sku = details.sku();
        barcode = details.barcode();
        category = details.category();
        notes = details.notes();
        searchName = Texts.searchable(name);
        searchText = ItemKeys.searchText(name, sku, barcode);
        searchCategory = Texts.searchable(Objects.toString(category, ""));
        nameTwin = Texts.key(name).equals(nameKey) ? nameTwin : 0;
        nameKey = Texts.key(name);
        skuTwin = Objects.equals(Texts.keyOrNull(sku), skuKey) ? skuTwin : 0;
        skuKey = Texts.keyOrNull(sku);
        barcodeKey = barcode;
        updatedAt = now;
    }

    Posting move(Movement movement, Instant occurredAt, Instant now) {
        if (lastMovedAt != null && occurredAt.isBefore(lastMovedAt)) {
            throw new BusinessStateException("stock.movement.too.early", name, Timestamps.format(lastMovedAt))
                    .blaming("occurredAt", Timestamps.format(occurredAt));
        }
        balance().checkRoomFor(movement.change(), name);
        BigDecimal value = MovingAverage.valueOf(movement, balance(), price);
        BigDecimal priceAtChange = Objects.requireNonNullElse(MovingAverage.givenCost(movement), price);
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
        balance().checkRoomFor(opposite.change(), name);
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
        price = newPrice;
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
    void delete(Instant now) {
        if (quantity > 0) {
            throw new BusinessStateException("inventory.item.delete.stock", quantity);
        }
        deleted = true;
        nameKey = null;
        skuKey = null;
        barcodeKey = null;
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
