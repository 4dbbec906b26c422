package com.smartsupplypro.inventory.books.replay;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.PlaceKeeper;
import com.smartsupplypro.inventory.books.ReturnValidator;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Layer;
import com.smartsupplypro.inventory.books.costing.RunningBooks;
import com.smartsupplypro.inventory.books.costing.Unsound;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.books.entries.StoredLayers;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.time.Timestamps;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values one item's entries anew from its first changed fact on. It streams them, and writes only those that differ. */
final class Replay {
    private final Ledger ledger;
    private final ItemEdits edits;
    private final Item item;
    private final ReplayWriter writer;
    private final Position start;

    /** Nothing is stored from the start on, so the item's row says all that came before. */
    private final boolean appends;

    private final StoredLayers layers;
    private final RunningBooks books;
    private final PlaceKeeper keeper;
    private final PlaceKeeper.Pass places;
    /** What is not to be read from the stored entries: the edits, and the counts without a difference. */
    private final NavigableMap<Position, Entry> others;

    private @Nullable Instant lastMove;

    Replay(Ledger ledger, ItemEdits edits, ReplayWriter writer, PlaceKeeper keeper, @Nullable Instant lastEntry) {
        this.keeper = keeper;
        this.ledger = ledger;
        this.edits = edits;
        this.writer = writer;
        item = edits.item();
        start = edits.start();
        others = edits.inOrder();
        layers = new StoredLayers(ledger.layers(), item.getId());
        appends = Stream.of(lastEntry, item.getLastMovedAt())
                .allMatch(time -> time == null || time.isBefore(start.time()));
        Optional<Entry> previous = appends ? Optional.empty() : ledger.reader().lastBefore(item.getId(), start);
        lastMove = appends ? item.getLastMovedAt() : previous.map(Entry::time).orElse(null);
        books = new RunningBooks(
                item.getCosting(),
                appends
                        ? item.balance()
                        : previous.map(entry -> entry.figures().after()).orElse(Balance.NOTHING),
                layers);
        places = keeper.replay(item, start, books.balance().quantity(), others.values(), edits.voidedTransfers());
    }

    void run(Instant now) {
        Set<Long> named = new HashSet<>();
        others.values().forEach(entry -> noteOrigin(entry, named));
        if (!appends) {
            rewindLayers(named);
        }
        ledger.reader().load(books.origins(), named, start);
        if (!appends) {
            mergeMatchedCounts();
            bookStored();
        }
        bookOthers(others);
        places.finish();
        ReturnValidator.checkAll(books.origins());
        int newEntries = writer.finish();
        ledger.layers().write(Map.of(item.getId(), layers));
        keeper.write();
        item.settle(books.balance(), lastChange(), newEntries, now);
    }

    private void bookStored() {
        ledger.reader().from(item.getId(), start).forEachRemaining(posting -> {
            Entry stored = posting.entry();
            if (edits.of(stored.id()) == null) {
                bookOthers(others.headMap(stored.position()));
                writer.keep(stored, book(stored));
            }
        });
    }

    /** Brings the layers to where they stood at the start, and notes the entries that later ones name. */
    private void rewindLayers(Set<Long> named) {
        layers.forgetFrom(start);
        Map<Position, Balance> drawn = new TreeMap<>();
        ledger.reader().linkedFrom(item.getId(), start).forEachRemaining(posting -> {
            noteOrigin(posting.entry(), named);
            posting.entry().figures().draws().stream()
                    .filter(draw -> draw.position().isBefore(start))
                    .forEach(draw -> drawn.merge(draw.position(), draw.content(), Balance::plus));
        });
        drawn.forEach((position, content) -> layers.apply(new Layer(position, content.negate())));
    }

    private static void noteOrigin(Entry entry, Set<Long> named) {
        Optional.ofNullable(entry.fact().originId()).ifPresent(named::add);
    }

    private void mergeMatchedCounts() {
        for (Posting posting : ledger.counts().ofItem(item.getId())) {
            Entry count = posting.entry();
            if (!count.position().isBefore(start)) {
                others.put(count.position(), count);
            } else if (lastMove == null || lastMove.isBefore(count.time())) {
                lastMove = count.time();
            }
        }
    }

    private void bookOthers(Map<Position, Entry> due) {
        for (Entry entry : due.values()) {
            ItemEdits.Edit edit = edits.of(entry.id());
            if (edit == null) {
                writer.keepMatchedCount(book(entry));
            } else {
                writer.apply(edit.stored(), book(entry));
            }
        }
        due.clear();
    }

    private Entry book(Entry entry) {
        places.reach(entry.position());
        ItemEdits.Edit edit = edits.of(entry.id());
        PlaceKeeper.Plan plan = edit == null || edit.plan() == null ? places.planOf(entry) : edit.plan();
        Fact fact = entry.fact().partial() ? entry.fact().against(plan.onHand()) : entry.fact();
        try {
            Entry valued = entry.withFact(fact).withFigures(books.figuresOf(fact));
            plan.book(valued);
            books.advance(entry.position(), fact, valued.figures());
            lastMove = fact.isChangeOfStock() ? entry.time() : lastMove;
            return valued;
        } catch (Unsound e) {
            throw blaming(edit, refusal(entry, e));
        } catch (DomainException e) {
            throw blaming(edit, e);
        }
    }

    /** A refusal that names a field names it within the edit's element, such as {@code counts[2]}. */
    private static DomainException blaming(ItemEdits.@Nullable Edit edit, DomainException refusal) {
        if (edit == null) {
            return refusal;
        }
        String path = edit.path();
        return refusal.faults().isEmpty()
                ? refusal.blaming(path, null)
                : refusal.under(path.substring(0, path.indexOf(']') + 1));
    }

    /** A transfer is a change of its item too. */
    private @Nullable Instant lastChange() {
        if (lastMove == null || !item.isPlaced()) {
            return lastMove;
        }
        Interval since =
                new Interval(lastMove, ledger.calendar().between(null, null).until());
        return ledger.whereabouts().transfersWithin(item.getId(), since).stream()
                .map(Position::time)
                .max(Comparator.naturalOrder())
                .orElse(lastMove);
    }

    private BusinessStateException refusal(Entry entry, Unsound e) {
        String time = Timestamps.format(entry.time());
        return switch (e.getKind()) {
            case SHORTAGE ->
                new BusinessStateException(
                        "stock.revaluation.shortfall",
                        item.getName(),
                        time,
                        e.after().quantity().negate());
            case OVERFLOW ->
                new BusinessStateException("stock.revaluation.overflow", item.getName(), time, Quantity.MOST);
            case IMPOSSIBLE_REVERSAL ->
                new BusinessStateException(
                        "stock.revaluation.reversal",
                        item.getName(),
                        Ids.ENTRY.formatIfAny(entry.fact().reversalOf()),
                        entry.publicId());
            case NEGATIVE_RECEIPT ->
                new BusinessStateException(
                        "stock.landed.negative", entry.publicId(), e.getMoved().value());
        };
    }
}
