package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.closing.LateShares;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.costing.Unsound;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.entries.CountStore;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.LayerStore;
import com.smartsupplypro.ledger.entries.StoredLayers;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.ledger.places.PlaceReplay;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Values one item's entries anew from a position on. It streams them, and writes only those that differ. */
final class ItemReplay {
    private final ItemEdits edits;
    private final Item item;
    private final Replays.Run run;
    private final Sources sources;
    private final Replays.Context context;
    private final Position start;
    private final ItemBooks books;
    private final @Nullable PlaceReplay places;
    private final LateEntries late;
    private final Iterator<ItemEntry> unread;

    /** The edits, the counts without a difference, and the next stored entry. */
    private final NavigableMap<Position, Entry> due;

    private @Nullable Entry nextStored;
    private int newEntries;
    private long revalued;
    private boolean movesStock;
    private boolean differs;
    private boolean passesCostOn;

    /** The latest edit that has changed the quantity, until a count has taken it up. */
    private ItemEdits.@Nullable Edit unabsorbed;

    /** What a replay reads, and whom it tells. */
    @Component
    record Sources(
            EntryReader entries,
            LayerStore layers,
            CountStore counts,
            ClosedDays closedDays,
            LateShares lateShares,
            EntryWarnings warnings,
            BusinessCalendar calendar) {}

    /** It adds the entries that its own name to {@code named}. The origins must learn of those before the first step. */
    ItemReplay(ItemEdits edits, Position start, Origins origins, Set<Long> named, Replays.Run run) {
        this.edits = edits;
        sources = run.sources();
        context = run.context();
        EntryReader entries = sources.entries();
        this.run = run;
        item = edits.item();
        this.start = start;
        due = edits.inOrder();
        // With nothing stored from the start on, the item's row says all that came before.
        boolean atTheEnd = Stream.of(run.lastEntries().get(item.getId()), item.getLastMovedAt())
                .allMatch(time -> time == null || time.isBefore(start.time()));
        Optional<Entry> previous = atTheEnd
                ? Optional.empty()
                : entries.lastBefore(item.getId(), start).map(Entry::inOpenBooks);
        Balance balance = atTheEnd
                ? item.balance()
                : previous.map(entry -> entry.figures().after()).orElse(Balance.NOTHING);
        books = new ItemBooks(
                item,
                balance,
                atTheEnd ? item.getLastMovedAt() : previous.map(Entry::time).orElse(null),
                new StoredLayers(sources.layers(), item.getId()),
                origins,
                context.costs());
        late = new LateEntries(item, run.firstOpen(), run);
        late.reach(balance);
        places = edits.changesOnlyValue()
                ? null
                : context.places().replay(item, start, balance.quantity(), due.values(), edits.voidedTransfers());
        unread = atTheEnd ? Collections.emptyIterator() : entries.from(item.getId(), start, run.sideBySide());
        due.values().forEach(entry -> noteOrigin(entry, named));
        if (!atTheEnd) {
            rewindLayers(named);
            mergeMatchedCounts();
        }

        readOn();
    }

    /** {@link Position#LAST} at the end. */
    Position next() {
        return due.isEmpty() ? Position.LAST : due.firstKey();
    }

    Item item() {
        return item;
    }

    /** Whether an entry so far has gone into a build at another value than before. */
    boolean passesCostOn() {
        return passesCostOn;
    }

    void step() {
        Entry entry = due.pollFirstEntry().getValue();
        ItemEdits.Edit edit = edits.of(entry.id());
        Entry former = entry.inOpenBooks();
        Entry result = book(former, edit);
        if (late.isClosed(entry)) {
            late.reach(result.figures().after());
        }
        noteAbsorbing(entry, edit, result);
        passesCostOn |= entry.fact().build() != null
                && !entry.fact().isMade()
                && former.figures().value().compareTo(result.figures().value()) != 0;
        if (edit != null) {
            Entry stored = edit.stored();
            apply(stored, stored == null ? result : late.shown(stored, result));
        } else if (nextStored != null && nextStored.id() == entry.id()) {
            keep(entry, late.shown(entry, result));
            readOn();
        } else if (!result.isMatchedCount()) {
            context.writer().addFormerCount(item, result);
            run.outcome().countRevalued();
            countAsNew(result);
        }
    }

    void finish() {
        differs |= late.book();
        newEntries += late.added();
        books.setLastChange(late.orLater(books.getLastChange()));
        if (edits.isEmpty() && !differs) {
            return;
        }
        if (places != null) {
            places.finish();
        }
        sources.layers().write(Map.of(item.getId(), books.getLayers()));
        context.places().write();
        // A transfer is a change of its item too.
        Instant lastEntry = books.getLastChange();
        if (lastEntry != null) {
            context
                    .places()
                    .transfersWithin(
                            item,
                            new Interval(
                                    lastEntry,
                                    sources.calendar().between(null, null).until()))
                    .stream()
                    .map(Position::time)
                    .max(Comparator.naturalOrder())
                    .ifPresent(books::setLastChange);
        }
        Quantity before = item.getQuantity();
        BigDecimal valueBefore = item.getStockValue();
        books.settle(newEntries, context.factory().now());
        context.touched().add(item);
        EntryValidator.checkMayHaveStock(item);
        if (!edits.hasFacts() && differs) {
            run.outcome()
                    .noteReached(item.getId(), revalued, item.getStockValue().subtract(valueBefore));
        }
        if (movesStock || !item.getQuantity().equals(before)) {
            context.writer().noteMoved(item, before);
        }
    }

    private void noteAbsorbing(Entry entry, ItemEdits.@Nullable Edit edit, Entry result) {
        Entry before = edit == null ? entry : edit.stored();
        boolean resized = !result.figures()
                .change()
                .equals(before == null ? Quantity.ZERO : before.figures().change());
        if (edit != null && (resized || (before != null && !before.time().equals(result.time())))) {
            unabsorbed = edit;
        } else if (edit == null && resized && entry.fact().counted() != null && unabsorbed != null) {
            sources.warnings().absorbed(item, result, unabsorbed);
            unabsorbed = null;
        }
    }

    private void readOn() {
        nextStored = null;
        while (nextStored == null && unread.hasNext()) {
            Entry stored = unread.next().entry();
            if (edits.of(stored.id()) == null && !late.withdraws(stored)) {
                nextStored = stored;
                due.put(stored.position(), stored);
            }
        }
    }

    /** Brings the layers to where they stood at the start, and notes the entries that later ones name. */
    private void rewindLayers(Set<Long> named) {
        books.getLayers().forgetFrom(start);
        Map<Position, Balance> drawn = new TreeMap<>();
        sources.entries().linkedFrom(item.getId(), start).forEachRemaining(stored -> {
            noteOrigin(stored.entry(), named);
            stored.entry().figures().draws().stream()
                    .filter(draw -> draw.position().isBefore(start))
                    .forEach(draw -> drawn.merge(draw.position(), draw.content(), Balance::plus));
        });
        drawn.forEach((position, content) -> books.getLayers().apply(new Layer(position, content.negate())));
    }

    private static void noteOrigin(Entry entry, Set<Long> named) {
        Optional.ofNullable(entry.fact().originId()).ifPresent(named::add);
    }

    private void mergeMatchedCounts() {
        for (ItemEntry stored : sources.counts().ofItem(item.getId())) {
            Entry count = stored.entry();
            Instant lastChange = books.getLastChange();
            if (!count.position().isBefore(start)) {
                due.put(count.position(), count);
            } else if (lastChange == null || lastChange.isBefore(count.time())) {
                books.setLastChange(count.time());
            }
        }
    }

    private Entry book(Entry entry, ItemEdits.@Nullable Edit edit) {
        Blame blame = edit == null ? Blame.NONE : edit.blame();
        PlacePlan plan = edit == null ? null : edit.plan();
        if (places != null) {
            places.reach(entry.position());
            plan = plan == null ? places.planOf(entry) : plan;
        }
        try {
            return books.book(entry, Objects.requireNonNullElse(plan, PlacePlan.NONE));
        } catch (Unsound e) {
            throw blame.apply(EntryValidator.refusalInReplay(item, entry, e));
        } catch (DomainException e) {
            throw blame.apply(e);
        }
    }

    /** An entry that is new or has new facts. */
    private void apply(@Nullable Entry stored, Entry result) {
        run.outcome().noteEdited(result);
        movesStock |= !result.figures()
                .change()
                .equals(stored == null ? Quantity.ZERO : stored.figures().change());
        if (stored != null) {
            run.outcome().replace(stored, result);
            context.writer().correct(stored, result);
        } else if (context.writer().add(item, result)) {
            countAsNew(result);
        }
    }

    /** An entry whose facts stay. */
    private void keep(Entry stored, Entry result) {
        if (!stored.figures().equals(result.figures()) || !stored.deferred().equals(result.deferred())) {
            if (!context.mayBeLate()
                    && !stored.inOpenBooks()
                            .figures()
                            .moved()
                            .equals(result.inOpenBooks().figures().moved())) {
                sources.closedDays().checkOpen(stored.time(), "");
            }
            differs = true;
            revalued += run.outcome().replace(stored, result) ? 1 : 0;
            context.writer().revalue(result);
        }
    }

    private void countAsNew(Entry entry) {
        run.outcome().differences().add(entry);
        newEntries++;
    }
}
