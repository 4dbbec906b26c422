package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.Booking;
import com.smartsupplypro.inventory.books.Count;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.replay.Revisions;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemLocks;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Texts;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Books movements and counts, a few for the API or a file's worth for an import, with the same rules and few queries. */
@Component
@RequiredArgsConstructor
public class StockEditor {
    private final ItemLocks items;
    private final ItemDirectory directory;
    private final Ledger ledger;
    private final Revisions revisions;

    /** Locks every item that is named. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Batch open(List<? extends NamesItem.Reference> references, Revalue revalue) {
        LockedItems locked = lock(references, List.of());
        return new Batch(
                locked, revalue.isAllowed() ? revisions.open(references.size()) : ledger.open(references.size()));
    }

    /** All at once, and so in order. */
    @Transactional(propagation = Propagation.MANDATORY)
    public LockedItems lock(List<? extends NamesItem.Reference> references, Collection<Long> furtherIds) {
        Holders bySku = directory.bySku(references);
        return new LockedItems(
                bySku,
                items.lockAll(Stream.concat(references.stream().map(item -> item.idAmong(bySku)), furtherIds.stream())
                        .toList()));
    }

    @RequiredArgsConstructor
    public static final class Batch {
        private final LockedItems locked;
        private final Booking booking;
        private final Set<Counted> counted = new HashSet<>();

        private record Counted(
                long itemId,
                @Nullable String locationId,
                @Nullable String lotKey) {}

        /** The request must have passed its constraints. */
        public void move(MovementRequest request, String path) {
            move(request, path, "change");
        }

        /** For a request that has another name for the change. */
        public void move(MovementRequest request, String path, String field) {
            Item item = locked.get(request);
            item.checkDecimals(field, request.change());
            try {
                booking.move(item, request.toMovement(), path + "." + field);
            } catch (BusinessStateException e) {
                throw e.blamingIfNone(field, request.change());
            }
        }

        public void count(CountBatch.CountRequest count, String path) {
            Item item = locked.get(count);
            if (!counted.add(new Counted(item.getId(), count.locationId(), Texts.keyOrNull(count.lot())))) {
                throw InvalidRequestException.inField(
                        LockedItems.fieldOf(count), Message.of("validation.item.repeated"));
            }
            booking.count(
                    item,
                    new Count(count.counted(), count.expected(), count.countedAt(), count.placement()),
                    path + ".counted");
        }

        /** Of all its items. Changes of the past are in it only once they are written. */
        public Balance stock() {
            return locked.stock();
        }

        /** Stores the entries so far, to free their memory. {@link #write} must still follow. */
        public void writeEntries() {
            booking.storeSoFar();
        }

        public List<EntryResponse> write() {
            return booking.write();
        }
    }
}
