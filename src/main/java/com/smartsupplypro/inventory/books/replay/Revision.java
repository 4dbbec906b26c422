package com.smartsupplypro.inventory.books.replay;

import com.smartsupplypro.inventory.books.Booking;
import com.smartsupplypro.inventory.books.Clerk;
import com.smartsupplypro.inventory.books.Count;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.Movement;
import com.smartsupplypro.inventory.books.PlaceKeeper;
import com.smartsupplypro.inventory.books.costing.Fact;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.totals.TotalsRevision;
import com.smartsupplypro.inventory.catalog.CostingMethod;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** A booking that may change the past. It collects facts, so that only their result must be sound. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class Revision implements Booking {
    private final Ledger ledger;
    private final Clerk clerk;
    private final PlaceKeeper places;
    private final TotalsRevision totals;
    private final RevaluationLog log;
    private final Map<Long, ItemEdits> byItem = new TreeMap<>();
    private final List<Added> added = new ArrayList<>();
    private final List<RevaluationLog.Change> otherChanges = new ArrayList<>();
    private final Map<Long, Instant> counted = new TreeMap<>();
    private final Set<Item> unmoved = new LinkedHashSet<>();
    private boolean backdated;

    private record Added(Item item, Entry entry) {}

    @Override
    public void move(Item item, Movement movement, String path) {
        Entry entry = clerk.draft(
                item,
                editsOf(item).notBeforeLast(clerk.now()),
                movement.factFor(item),
                movement.reference(),
                movement.note());
        Moment given = movement.occurredAt();
        if (movement.returnOf() != null) {
            ledger.returns().checkedOrigin(item, movement);
        }
        add(
                item,
                given == null ? entry : entry.withTime(editsOf(item).timeOf(given, entry.id())),
                places.plan(item, movement),
                path,
                "occurredAt");
    }

    /** What it expects is compared with the books as they were before this revision. */
    @Override
    public void count(Item item, Count count, String path) {
        Fact fact = count.factFor(item);
        PlaceKeeper.Plan plan = places.plan(item, count);
        ItemEdits others = byItem.get(item.getId());
        Instant time = others != null && count.countedAt() == null
                ? others.notBeforeLast(clerk.now())
                : clerk.timeOfCount(item, count.countedAt());
        boolean isLast = time.equals(item.notBeforeLastMove(time));
        Position position = new Position(time, Long.MAX_VALUE);
        Quantity onHand = isLast
                ? item.getQuantity()
                : ledger.reader()
                        .lastBefore(item.getId(), position)
                        .map(entry -> entry.figures().after().quantity())
                        .orElse(Quantity.ZERO);
        if (fact.partial()) {
            onHand = isLast ? plan.onHand() : plan.onHandAt(position, onHand);
        }
        count.checkExpected(item, onHand);
        counted.put(item.getId(), time);
        unmoved.add(item);
        if (others != null || count.isFact(onHand)) {
            add(
                    item,
                    clerk.draft(item, time, fact, null, null).withWholeDay(count.isForWholeDay()),
                    plan,
                    path,
                    "countedAt");
        }
    }

    /** The entry with the corrections that it has been given so far. */
    public Entry current(Item item, Entry stored) {
        ItemEdits edits = byItem.get(item.getId());
        ItemEdits.Edit edit = edits == null ? null : edits.of(stored.id());
        return edit == null ? stored : edit.wanted();
    }

    /** The entry at another time. With only the date that it has already, it stays where it is. */
    public Entry moved(Item item, Entry entry, Moment given) {
        if (!given.hasTime() && ledger.calendar().dayOf(entry.time()).equals(given.date())) {
            return entry;
        }
        return entry.fact().counted() == null
                ? entry.withTime(editsOf(item).timeOf(given, entry.id()))
                : entry.withTime(clerk.timeOfCount(item, given)).withWholeDay(!given.hasTime());
    }

    public void correct(Item item, Entry stored, Entry wanted, String path) {
        ledger.closings().closedDays().checkOpen(stored.time(), "");
        ledger.closings().closedDays().checkOpen(wanted.time(), "occurredAt");
        places.checkCorrection(item, stored, wanted);
        editsOf(item).put(new ItemEdits.Edit(stored, wanted.withCorrected(true), null, path));
    }

    public void voidTransfer(Item item, Position position, Quantity quantity) {
        ledger.closings().closedDays().checkOpen(position.time(), "");
        editsOf(item).voidTransfer(position);
        otherChanges.add(new RevaluationLog.Change(
                item.getId(),
                null,
                position.id(),
                Facts.ofTransfer(position, quantity, false),
                Facts.ofTransfer(position, Quantity.ZERO, true)));
    }

    /** The item has just been given another costing method. */
    public void recost(Item item, CostingMethod former) {
        editsOf(item).coverWholeHistory();
        otherChanges.add(
                new RevaluationLog.Change(item.getId(), null, null, Facts.of(former), Facts.of(item.getCosting())));
    }

    @Override
    public void storeSoFar() {
        // A later fact may still come before these.
    }

    /** Records a revaluation only if the past has changed. */
    @Override
    public List<EntryResponse> write() {
        Outcome outcome = replay();
        if (backdated) {
            log.add(null, clerk.now(), changes(outcome), outcome);
        }
        ledger.items().flush();
        List<EntryResponse> booked = added.stream()
                .map(fact -> EntryResponse.of(fact.item(), outcome.resultOf(fact.entry())))
                .filter(entry -> !entry.change().isZero())
                .toList();
        return added.stream().anyMatch(fact -> fact.item().isPlaced())
                ? ledger.whereabouts().withAllocations(booked)
                : booked;
    }

    /** Instead of {@link #write}. Gives the id of the revaluation. */
    public long record(@Nullable String note) {
        Outcome outcome = replay();
        return log.add(note, clerk.now(), changes(outcome), outcome);
    }

    private void add(Item item, Entry entry, PlaceKeeper.Plan plan, String path, String timeField) {
        ledger.closings().closedDays().checkOpen(entry.time(), timeField);
        backdated |= entry.time().isBefore(item.notBeforeLastMove(entry.time()));
        editsOf(item).put(new ItemEdits.Edit(null, entry, plan, path));
        added.add(new Added(item, entry));
    }

    private Outcome replay() {
        Outcome outcome = new Outcome(totals.open());
        Map<Long, Instant> lastEntries = ledger.reader().lastTimes(byItem.keySet());
        byItem.forEach((id, edits) -> {
            Quantity before = edits.item().getQuantity();
            new Replay(ledger, edits, new ReplayWriter(ledger, id, outcome), places, lastEntries.get(id))
                    .run(clerk.now());
            if (!edits.item().getQuantity().equals(before)
                    || edits.all().stream().anyMatch(edit -> movesStock(edit, outcome))) {
                ledger.news().moved(edits.item(), before);
                unmoved.remove(edits.item());
            }
        });
        outcome.added().sort(Comparator.comparingLong(posting -> posting.entry().id()));
        Chunks.of(outcome.added(), ReplayWriter.ROWS_AT_ONCE).forEach(ledger.entries()::insert);
        byItem.forEach((id, edits) -> edits.all().forEach(edit -> followCount(id, edit)));
        places.write();
        ledger.counts().noteCounted(counted);
        unmoved.forEach(ledger.news()::confirmed);
        return outcome;
    }

    private static boolean movesStock(ItemEdits.Edit edit, Outcome outcome) {
        Entry stored = edit.stored();
        return !outcome.resultOf(edit.wanted())
                .figures()
                .change()
                .equals(stored == null ? Quantity.ZERO : stored.figures().change());
    }

    /** Keeps the time of the item's last count true. */
    private void followCount(long itemId, ItemEdits.Edit edit) {
        Entry stored = edit.stored();
        Entry wanted = edit.wanted();
        if (stored != null
                && stored.fact().counted() != null
                && (wanted.fact().voided() || !wanted.time().equals(stored.time()))) {
            ledger.counts().findLastCount(itemId, Collections.max(List.of(stored.time(), wanted.time())));
        }
    }

    private List<RevaluationLog.Change> changes(Outcome outcome) {
        List<RevaluationLog.Change> changes = new ArrayList<>(otherChanges);
        byItem.forEach((id, edits) -> edits.all().forEach(edit -> {
            Entry stored = edit.stored();
            Entry result = outcome.resultOf(edit.wanted());
            boolean isEntry = stored != null || !result.figures().change().isZero();
            changes.add(new RevaluationLog.Change(
                    id,
                    isEntry ? result.id() : null,
                    null,
                    stored == null ? null : Facts.of(stored),
                    Facts.of(result)));
        }));
        return changes;
    }

    private ItemEdits editsOf(Item item) {
        return byItem.computeIfAbsent(
                item.getId(), id -> new ItemEdits(item, ledger.reader(), ledger.whereabouts(), ledger.calendar()));
    }
}
