package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.entries.CountStore;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.entries.KitStore;
import com.smartsupplypro.ledger.entries.TransferStore;
import com.smartsupplypro.ledger.history.StepLines;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.revenue.Revenues;
import com.smartsupplypro.quantity.Quantity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Stores and publishes what a document has booked, in a few batches. */
@Component
@RequiredArgsConstructor
class EntryWriters {
    private static final int ROWS_AT_ONCE = 2000;

    private final EntryStore entries;
    private final CountStore counts;
    private final TransferStore transfers;
    private final BuildStore builds;
    private final KitStore kits;
    private final Revenues revenues;
    private final StepLines lines;
    private final StockEvents events;

    // Not an ItemEntry, since a new item gets its id only after its first entries.
    private record Booked(Item item, Entry entry) {
        ItemEntry withItemId() {
            return new ItemEntry(item.getId(), entry);
        }

        EntryView toView(@Nullable KitPart kit) {
            return EntryView.builder()
                    .itemId(item.getId())
                    .entry(entry)
                    .itemName(item.getName())
                    .sku(item.getSku())
                    .unit(item.getUnit())
                    .kit(kit)
                    .category(item.getCategory())
                    .placed(item.isPlaced())
                    .build();
        }
    }

    private record Counted(StockLine.Count line, Instant time) {}

    EntryWriter open(PlaceBooking places, LowPrices lowPrices) {
        return new EntryWriter(places, lowPrices);
    }

    @RequiredArgsConstructor
    final class EntryWriter {
        private final PlaceBooking places;
        private final LowPrices lowPrices;
        private final List<Booked> added = new ArrayList<>();
        private final List<Booked> matchedCounts = new ArrayList<>();
        /** New entries that no line has asked for. */
        private final List<ItemEntry> derived = new ArrayList<>();

        private final List<Entry> revalued = new ArrayList<>();
        private final List<Entry> corrected = new ArrayList<>();
        private final List<StoredTransfer> newTransfers = new ArrayList<>();
        private final List<BuildStore.NewBuild> newBuilds = new ArrayList<>();
        private final Map<Long, KitPart> kitParts = new LinkedHashMap<>();
        /** The sales and returns whose revenue depends on others, or others' on theirs. */
        private final Set<Long> linkedSales = new HashSet<>();

        private final Map<Long, Sale> formerSales = new HashMap<>();
        private final Map<Item, Quantity> beforeMoving = new HashMap<>();
        private final Map<Item, Counted> counted = new LinkedHashMap<>();

        /** Tells whether the item has gained an entry. */
        boolean add(Item item, Entry entry) {
            (entry.isMatchedCount() ? matchedCounts : added).add(new Booked(item, entry));
            lowPrices.noteValued(entry);
            if (entry.fact().originId() != null && entry.fact().reason().isWithCustomer()) {
                linkedSales.add(entry.id());
            }
            return !entry.isMatchedCount();
        }

        void add(StoredTransfer transfer) {
            newTransfers.add(transfer);
        }

        void add(BuildStore.NewBuild build) {
            newBuilds.add(build);
        }

        void noteKit(long entryId, KitPart kit, Sale sale) {
            if (sale.price() != null) {
                linkedSales.add(entryId);
            }
            kitParts.put(entryId, kit);
        }

        /** A count that had no difference has one now, and becomes an entry. */
        void addFormerCount(Item item, Entry entry) {
            counts.delete(entry.id());
            derived.add(new ItemEntry(item.getId(), entry));
        }

        void addLate(Item item, Entry entry) {
            derived.add(new ItemEntry(item.getId(), entry));
        }

        void deleteLate(List<Entry> late) {
            entries.deleteLate(late);
        }

        /** It has other figures. */
        void revalue(Entry entry) {
            revalued.add(entry);
            if (revalued.size() == ROWS_AT_ONCE) {
                entries.updateFigures(revalued);
                revalued.clear();
            }
        }

        /** It has other facts. */
        void correct(Entry stored, Entry entry) {
            if (stored.fact().reason().isWithCustomer() || entry.fact().reason().isWithCustomer()) {
                linkedSales.add(entry.id());
                formerSales.put(entry.id(), stored.sale());
            }
            corrected.add(entry);
        }

        void noteMoved(Item item, Quantity before) {
            beforeMoving.putIfAbsent(item, before);
        }

        void noteCounted(StockLine.Count line, Instant time) {
            counted.put(line.item(), new Counted(line, time));
        }

        void storeSoFar() {
            storeOfSavedItems();
            places.write();
        }

        /** In the order of their ids, which is that of the lines and suits the indexes. */
        void storeOfSavedItems() {
            added.sort(Comparator.comparingLong(booked -> booked.entry().id()));
            insert(added.stream()
                    .filter(booked -> booked.item().isSaved())
                    .map(Booked::withItemId)
                    .toList());
            added.removeIf(booked -> booked.item().isSaved());
            kits.insert(kitParts);
            kitParts.clear();
        }

        private void insert(List<ItemEntry> booked) {
            entries.insert(booked);
            events.stored(booked);
        }

        /** It tells of the times of the entries whose revenue has followed. */
        Posted write(Consumer<Instant> followed) {
            List<EntryView> posted = added.stream()
                    .map(booked -> booked.toView(kitParts.get(booked.entry().id())))
                    .sorted(Comparator.comparingLong(EntryView::id))
                    .toList();
            entries.updateFigures(revalued);
            entries.updateFacts(corrected);
            insert(derived);
            storeSoFar();
            Map<Long, Sale> settled = revenues.settle(linkedSales, formerSales, followed);
            transfers.insert(newTransfers);
            builds.insert(newBuilds);
            counts.insert(matchedCounts.stream().map(Booked::withItemId).toList());
            counted.forEach(
                    (item, count) -> item.noteLastCount(ObjectUtils.max(item.getLastCountedAt(), count.time())));
            beforeMoving.forEach(events::moved);
            counted.values().stream()
                    .map(Counted::line)
                    .filter(line -> !beforeMoving.containsKey(line.item()))
                    .forEach(events::confirmed);
            return new Posted(
                    lines.locate(
                            settled.isEmpty()
                                    ? posted
                                    : posted.stream()
                                            .map(view -> view.withEntry(view.entry()
                                                    .withSale(settled.getOrDefault(
                                                            view.id(),
                                                            view.entry().sale()))))
                                            .toList()),
                    newTransfers.stream().map(StoredTransfer::id).toList(),
                    null,
                    Map.of());
        }
    }
}
