package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.EntryResponse;
import com.smartsupplypro.inventory.books.ItemLocks;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.StockedItem;
import com.smartsupplypro.inventory.books.costing.Movement;
import com.smartsupplypro.inventory.books.costing.Reason;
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
        Holders bySku = directory
                .lookup()
                .byCode(references.stream()
                        .filter(item -> item.itemId() == null)
                        .map(NamesItem.Reference::sku));
        return new Batch(
                bySku,
                items.lockAll(references.stream().map(item -> idOf(item, bySku)).toList()),
                ledger.open());
    }

    private static long idOf(NamesItem.Reference item, Holders bySku) {
        return item.itemId() != null ? Ids.ITEM.parse(item.itemId()) : bySku.idOf(item.sku());
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public static final class Batch {
        private final Holders bySku;
        private final Map<Long, StockedItem> locked;
        private final Ledger.Booking booking;
        private final Set<Long> counted = new HashSet<>();

        /** The request must have passed its constraints. */
        public void move(MovementRequest request) {
            StockedItem item = item(request);
            try {
                booking.move(
                        item,
                        new Movement(
                                request.change(),
                                request.reason(),
                                request.unitCost(),
                                request.reference(),
                                request.note()),
                        request.occurredAt());
            } catch (BusinessStateException e) {
                throw e.faults().isEmpty() ? e.blaming("change", request.change()) : e;
            }
        }

        void count(CountBatch.Count count) {
            StockedItem item = item(count);
            if (!counted.add(item.getId())) {
                throw InvalidRequestException.inField(fieldOf(count), Message.of("validation.item.repeated"));
            }
            Integer expected = count.expected();
            if (expected != null && expected != item.getQuantity()) {
                throw new BusinessStateException(
                                "stock.count.outdated", item.getDetails().getName(), item.getQuantity(), expected)
                        .blaming("expected", expected);
            }
            booking.bringTo(item, count.counted(), Reason.STOCK_COUNT);
        }

        /** Stores the entries so far, to free their memory. {@link #write} must still follow. */
        public void writeEntries() {
            booking.writeEntries();
        }

        public List<EntryResponse> write() {
            return booking.write();
        }

        private StockedItem item(NamesItem.Reference reference) {
            StockedItem item = locked.get(idOf(reference, bySku));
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
