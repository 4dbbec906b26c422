package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Balance;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.entities.Embedded;
import com.smartsupplypro.storage.entities.Unversioned;
import com.smartsupplypro.storage.entities.VersionedEntity;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** An item with its balance. They share one row, and so one lock and one version. */
@Getter
public class StockedItem extends VersionedEntity {

    @Embedded
    private Item details;

    private Quantity quantity = Quantity.ZERO;

    private BigDecimal stockValue = Balance.NO_VALUE;
    private long entryCount;
    private @Nullable Instant lastMovedAt;

    /** Whether its stock is kept by place. Until then, all of it lies in the default location without a lot. */
    @Unversioned
    private boolean placed;

    private boolean deleted;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    public StockedItem(Item details, String createdBy, Instant now) {
        this.details = details;
        this.createdBy = createdBy;
        createdAt = now;
        updatedAt = now;
    }

    /** A new price or quantity needs an entry as well. */
    public void describe(ItemRequest request, Instant now) {
        details.describe(request);
        updatedAt = now;
    }

    /** Takes over where its entries have brought it. */
    public void settle(Balance balance, @Nullable Instant lastMove, int newEntries, Instant now) {
        quantity = balance.quantity();
        stockValue = balance.value();
        lastMovedAt = lastMove;
        entryCount += newEntries;
        updatedAt = now;
    }

    public void keepByPlace() {
        placed = true;
    }

    /** Another node's clock may be ahead of this one's. */
    public Instant notBeforeLastMove(Instant time) {
        return lastMovedAt != null && lastMovedAt.isAfter(time) ? lastMovedAt : time;
    }

    /** The row stays for the history; its name, SKU and barcode become free. */
    public void delete(Instant now) {
        if (!quantity.isZero()) {
            throw new BusinessStateException("inventory.item.delete.stock", quantity);
        }
        deleted = true;
        details.releaseKeys();
        updatedAt = now;
    }

    public Balance balance() {
        return new Balance(quantity, stockValue);
    }

    public static Balance sum(Stream<StockedItem> items) {
        return items.map(StockedItem::balance).reduce(Balance.NOTHING, Balance::plus);
    }

    public String name() {
        return details.getName();
    }

    /** An entry that has just been made. */
    public EntryResponse show(Entry entry) {
        return EntryResponse.of(
                new Posting(getId(), entry),
                new EntryResponse.Context(name(), details.getSku(), details.getUnit(), null, null));
    }
}
