package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.costing.Figures;
import com.smartsupplypro.inventory.books.costing.Origin;
import com.smartsupplypro.inventory.books.costing.Origins;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.costing.RunningBooks;
import com.smartsupplypro.inventory.books.costing.Unsound;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.books.entries.StoredLayers;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Moment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Adds entries at the end of their items' histories. It reads no entry but the one that a return or reversal names. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class ForwardBooking implements Booking {
    private final Ledger ledger;
    private final Clerk clerk;
    private final PlaceKeeper places;
    // A new item has no id until it is saved, with its first balance.
    private final Map<Item, Open> open = new HashMap<>();
    private final List<Pending> entries = new ArrayList<>();
    private final List<Posting> matchedCounts = new ArrayList<>();
    private final Map<Long, Instant> counted = new TreeMap<>();

    private final Set<Item> countedItems = new LinkedHashSet<>();
    private final Map<Item, Quantity> beforeMoving = new HashMap<>();
    private final RowLimit draws = new RowLimit();

    private record Open(RunningBooks books, StoredLayers layers) {}

    private record Pending(Item item, Entry entry) {
        Posting posting() {
            return new Posting(item.getId(), entry);
        }
    }

    @Override
    public void move(Item item, Movement movement, String path) {
        Fact fact = movement.factFor(item);
        Instant time = timeOf(item, movement.occurredAt());
        checkInOrder(item, time, "occurredAt");
        if (movement.returnOf() != null) {
            long id = ledger.returns().checkedOrigin(item, movement);
            ReturnValidator.checkLeft(origin(item, id), movement.change());
        }
        PlaceKeeper.Plan plan = places.plan(item, movement);
        Figures figures = figuresOf(item, fact);
        Entry entry = clerk.draft(item, time, fact, movement.reference(), movement.note())
                .withFigures(figures);
        plan.book(entry);
        post(item, entry);
    }

    @Override
    public void count(Item item, Count count, String path) {
        Fact found = count.factFor(item);
        PlaceKeeper.Plan plan = places.plan(item, count);
        Instant time = clerk.timeOfCount(item, count.countedAt());
        checkInOrder(item, time, "countedAt");
        Quantity onHand = found.partial() ? plan.onHand() : item.getQuantity();
        count.checkExpected(item, onHand);
        counted.put(item.getId(), time);
        countedItems.add(item);
        if (!count.isFact(onHand)) {
            return;
        }
        Fact fact = found.against(onHand);
        Entry entry = clerk.draft(item, time, fact, null, null)
                .withWholeDay(count.isForWholeDay())
                .withFigures(figuresOf(item, fact));
        plan.book(entry);
        if (entry.figures().change().isZero()) {
            matchedCounts.add(new Posting(item.getId(), entry));
            item.settle(item.balance(), time, 0, clerk.now());
        } else {
            post(item, entry);
        }
    }

    public void bringTo(Item item, Quantity quantity, Reason reason) {
        if (quantity.equals(item.getQuantity())) {
            return;
        }
        if (reason == Reason.STOCK_COUNT) {
            count(item, new Count(quantity, null, null, Placement.NONE), "");
        } else {
            move(item, Movement.of(quantity.minus(item.getQuantity()), reason, null, Placement.NONE), "");
        }
    }

    /** Records the price that the item has just been given. */
    public void reprice(Item item) {
        post(item, entryOfNow(item, Fact.of(Quantity.ZERO, Reason.PRICE_CHANGE, item.unitPrice()), null));
    }

    public void reverse(Item item, Entry original) {
        ReturnValidator.checkHasNone(origin(item, original.id()));
        Quantity change = original.figures().change();
        Entry reversal = entryOfNow(
                item,
                Fact.of(
                                change.negate(),
                                original.fact().reason(),
                                original.fact().priceAtChange())
                        .withReversalOf(original.id()),
                original.source().reference());
        places.reverse(item, original, reversal);
        post(item, reversal);
        if (original.fact().counted() != null) {
            // From now on both are plain differences.
            ledger.entries()
                    .updateFacts(List.of(original.withWholeDay(false)
                            .withFact(original.fact().withCounted(null).withChange(change))));
        }
    }

    @Override
    public void storeSoFar() {
        ledger.entries().insert(takePostings());
        places.write();
    }

    @Override
    public List<EntryResponse> write() {
        List<EntryResponse> booked = entries.stream()
                .map(pending -> EntryResponse.of(pending.item(), pending.entry()))
                .toList();
        boolean anyPlaced = entries.stream().anyMatch(pending -> pending.item().isPlaced());
        ledger.items().flush();
        ledger.entries().insert(takePostings());
        places.write();
        Map<Long, StoredLayers> layers = new HashMap<>();
        open.forEach((item, state) -> layers.put(item.getId(), state.layers()));
        ledger.layers().write(layers);
        ledger.counts().insert(matchedCounts);
        ledger.counts().noteCounted(counted);
        beforeMoving.forEach(ledger.news()::moved);
        countedItems.stream().filter(item -> !beforeMoving.containsKey(item)).forEach(ledger.news()::confirmed);
        return anyPlaced ? ledger.whereabouts().withAllocations(booked) : booked;
    }

    private List<Posting> takePostings() {
        List<Posting> postings = entries.stream().map(Pending::posting).toList();
        entries.clear();
        return postings;
    }

    private Entry entryOfNow(Item item, Fact fact, @Nullable String reference) {
        Figures figures = figuresOf(item, fact);
        return clerk.draft(item, item.notBeforeLastMove(clerk.now()), fact, reference, null)
                .withFigures(figures);
    }

    private void post(Item item, Entry entry) {
        draws.hold(entry.figures().draws().size());
        if (!entry.figures().change().isZero()) {
            beforeMoving.putIfAbsent(item, item.getQuantity());
        }
        booksOf(item).advance(entry.position(), entry.fact(), entry.figures());
        item.settle(
                entry.figures().after(),
                entry.fact().isChangeOfStock() ? entry.time() : item.getLastMovedAt(),
                1,
                clerk.now());
        entries.add(new Pending(item, entry));
    }

    private Figures figuresOf(Item item, Fact fact) {
        try {
            return booksOf(item).figuresOf(fact);
        } catch (Unsound e) {
            Quantity change = e.getMoved().quantity();
            throw switch (e.getKind()) {
                case SHORTAGE ->
                    new BusinessStateException(
                            "stock.insufficient", item.getName(), item.getQuantity(), change.negate());
                case OVERFLOW ->
                    new BusinessStateException(
                            "stock.overflow", item.getName(), item.getQuantity(), change, Quantity.MOST);
                case IMPOSSIBLE_REVERSAL, NEGATIVE_RECEIPT ->
                    new BusinessStateException(
                            "stock.reversal.value",
                            e.after().quantity(),
                            e.after().value());
            };
        }
    }

    private RunningBooks booksOf(Item item) {
        return open.computeIfAbsent(item, first -> {
                    StoredLayers layers = new StoredLayers(ledger.layers(), item.getId());
                    return new Open(new RunningBooks(item.getCosting(), item.balance(), layers), layers);
                })
                .books();
    }

    private Origin origin(Item item, long id) {
        Origins origins = booksOf(item).origins();
        if (origins.get(id) == null) {
            ledger.reader().load(origins, List.of(id), null);
        }
        return Objects.requireNonNull(origins.get(id));
    }

    private void checkInOrder(Item item, Instant time, String field) {
        ledger.closings().closedDays().checkOpen(time, field);
        Instant latest = item.getLastMovedAt();
        if (latest != null && time.isBefore(latest)) {
            throw new TooEarlyException(item, latest, field, time);
        }
    }

    /** With only a date, a movement follows that day's others. It cannot follow a count of the day's end. */
    private Instant timeOf(Item item, @Nullable Moment given) {
        if (given == null) {
            return item.notBeforeLastMove(clerk.now());
        }
        BusinessCalendar calendar = ledger.calendar();
        Instant start = calendar.startOf(given);
        Instant afterLast = item.notBeforeLastMove(start);
        if (given.hasTime() || !calendar.dayOf(afterLast).equals(given.date())) {
            return start;
        }
        return afterLast.equals(calendar.endOf(given.date()))
                        && ledger
                                .reader()
                                .marksWithin(item.getId(), new Interval(afterLast, afterLast.plusMillis(1)))
                                .stream()
                                .anyMatch(EntryReader.Mark::wholeDay)
                ? start
                : afterLast;
    }
}
