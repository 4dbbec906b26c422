package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.Booking;
import com.smartsupplypro.inventory.books.Count;
import com.smartsupplypro.inventory.books.ItemLocks;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.StockedItem;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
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

    /** Locks every item that is named. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Batch open(List<? extends NamesItem.Reference> references) {
        Holders bySku = directory.bySku(references);
        return new Batch(
                bySku,
                items.lockAll(
                        references.stream().map(item -> item.idAmong(bySku)).toList()),
                ledger.open(references.size()));
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public static final class Batch {
        private final Holders bySku;
        private final Map<Long, StockedItem> locked;
        private final Booking booking;
        private final Set<Long> counted = new HashSet<>();

        /** The request must have passed its constraints. */
        public void move(MovementRequest request, String path) {
            move(request, path, "change");
        }

        /** For a request that has another name for the change. */
        public void move(MovementRequest request, String path, String field) {
            StockedItem item = item(request);
            item.getDetails().checkDecimals(field, request.change());
            try {
                booking.move(item, request.toMovement(), path + "." + field);
            } catch (BusinessStateException e) {
                throw e.faults().isEmpty() ? e.blaming(field, request.change()) : e;
            }
        }

        void count(CountBatch.CountRequest count, String path) {
            StockedItem item = item(count);
            if (!counted.add(item.getId())) {
                throw InvalidRequestException.inField(fieldOf(count), Message.of("validation.item.repeated"));
            }
            booking.count(item, new Count(count.counted(), count.expected(), count.countedAt()), path + ".counted");
        }

        /** Stores the entries so far, to free their memory. {@link #write} must still follow. */
        public void writeEntries() {
            booking.storeSoFar();
        }

        public List<EntryResponse> write() {
            return booking.write();
        }

        private StockedItem item(NamesItem.Reference reference) {
            StockedItem item = locked.get(reference.idAmong(bySku));
            String sku = reference.sku();
            if (item == null) {
                String given = Objects.requireNonNullElse(reference.itemId(), String.valueOf(sku));
                throw Ids.ITEM.notFound(given).blaming(fieldOf(reference), given);
            }
            if (sku != null && !Texts.key(sku).equals(item.getDetails().getSkuKey())) {
                throw InvalidRequestException.inField("sku", Message.of("stock.movement.sku.mismatch"));
            }
            return item;
        }

        private static String fieldOf(NamesItem.Reference reference) {
            return reference.itemId() == null ? "sku" : "itemId";
        }
    }
}
