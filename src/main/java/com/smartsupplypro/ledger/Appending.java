package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.costing.Unsound;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.entries.StoredLayers;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The fast path: each entry goes to the end of its item's history. It reads no entry but the one that a link names. */
@Component
@RequiredArgsConstructor
class Appending {
    private final EntryReader entries;
    private final LayerStore layers;
    private final EntryValidator validator;
    private final BusinessCalendar calendar;

    Timeline open(
            EntryFactory factory, EntryWriter writer, BuildCosts builds, Consumer<StockLine.Amendment> revaluing) {
        return new AtTheEnd(factory, writer, builds, revaluing);
    }

    @RequiredArgsConstructor
    private final class AtTheEnd implements Timeline {
        private final EntryFactory factory;
        private final EntryWriter writer;
        private final BuildCosts builds;
        private final Consumer<StockLine.Amendment> revaluing;
        private final Origins origins = new Origins();
        private final RowLimit draws = new RowLimit();

        // By identity: a new item has no id until it is saved, with its first balance.
        private final Map<Item, ItemBooks> open = new HashMap<>();

        @Override
        public Instant timeOfMovement(Item item, @Nullable Moment given, long entryId) {
            Instant time = given == null ? item.notBeforeLastMove(factory.now()) : timeOf(item, given);
            validator.checkInOrder(item, time, "occurredAt");
            return time;
        }

        @Override
        public Instant timeOfCount(Item item, @Nullable Moment given, String field) {
            Instant time = factory.timeOfCount(item, given);
            validator.checkInOrder(item, time, field);
            return time;
        }

        @Override
        public Quantity onHandAt(Item item, Instant time, Fact count, PlacePlan plan) {
            return count.partial() ? plan.onHand() : item.getQuantity();
        }

        @Override
        public void checkLink(Item item, Fact fact) {
            Long id = fact.originId();
            if (id != null) {
                if (origins.get(id) == null) {
                    entries.load(origins, List.of(id), null);
                }
                validator.checkLeft(Objects.requireNonNull(origins.get(id)), fact);
            }
        }

        @Override
        public void add(Item item, Entry draft, PlacePlan plan, Blame blame) {
            ItemBooks books = open.computeIfAbsent(
                    item,
                    first -> new ItemBooks(
                            item, item.balance(), null, new StoredLayers(layers, item.getId()), origins, builds));
            // A transfer may have changed the item since its last entry.
            books.setLastChange(item.getLastMovedAt());
            Entry entry;
            try {
                entry = books.book(draft, plan);
            } catch (Unsound e) {
                throw EntryValidator.refusalAtTheEnd(item, e);
            }
            draws.hold(entry.figures().draws().size());
            if (!entry.figures().change().isZero()) {
                writer.noteMoved(item, item.getQuantity());
            }
            books.settle(writer.add(item, entry) ? 1 : 0, factory.now());
        }

        @Override
        public void amend(StockLine.Amendment line, Blame blame) {
            // Its replay may reach any item that has been saved.
            writer.storeOfSavedItems();
            writeLayers(open.keySet().stream().filter(Item::isSaved).toList());
            open.keySet().removeIf(Item::isSaved);
            revaluing.accept(line);
        }

        @Override
        public void storeSoFar() {
            writer.storeSoFar();
        }

        @Override
        public Posted finish() {
            Posted posted = writer.write(time -> {});
            writeLayers(open.keySet());
            return posted;
        }

        private void writeLayers(Collection<Item> items) {
            layers.write(items.stream()
                    .collect(Collectors.toMap(
                            Item::getId,
                            item -> Objects.requireNonNull(open.get(item)).getLayers())));
        }

        /** With only a date, a movement follows that day's others. It cannot follow a count of the day's end. */
        private Instant timeOf(Item item, Moment given) {
            Instant start = calendar.startOf(given);
            Instant afterLast = item.notBeforeLastMove(start);
            if (given.hasTime() || !calendar.dayOf(afterLast).equals(given.date())) {
                return start;
            }
            boolean countedLast = afterLast.equals(calendar.endOf(given.date()))
                    && entries.marksWithin(item.getId(), new Interval(afterLast, afterLast.plusMillis(1))).stream()
                            .anyMatch(EntryReader.Mark::wholeDay);
            return countedLast ? start : afterLast;
        }
    }
}
