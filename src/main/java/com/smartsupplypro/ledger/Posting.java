package com.smartsupplypro.ledger;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.EntryWriters.EntryWriter;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;

/** Turns the lines of one document into drafts of entries. Each kind is described once, whether it is appended or replayed. */
@RequiredArgsConstructor
final class Posting implements StockDocument.Lines {
    private final Timeline timeline;
    private final EntryFactory factory;
    private final PlaceBooking places;
    private final EntryWriter writer;
    private final EntryValidator validator;
    private final EntryWarnings warnings;
    private final EntrySuppliers suppliers;
    private final Drafts drafts;
    private final BuildPosting builds;
    private final KitPosting kits;
    private final Set<Item> touched;

    @Override
    public void add(StockLine line, Blame blame) {
        touched.add(line.item());
        if (line instanceof StockLine.Movement movement) {
            if (line.item().isKit()) {
                kits.move(movement, blame);
            } else {
                drafts.move(movement, blame);
            }
        } else if (line instanceof StockLine.KitMovement kit) {
            kits.move(kit, blame);
        } else if (line instanceof StockLine.Build build) {
            builds.build(build);
        } else if (line instanceof StockLine.Merge merge) {
            builds.merge(merge);
        } else if (line instanceof StockLine.Count count) {
            count(count, blame);
        } else if (line instanceof StockLine.WriteDown writeDown) {
            writeDown(writeDown, blame);
        } else if (line instanceof StockLine.PriceChange) {
            Fact fact = Fact.of(Quantity.ZERO, Reason.PRICE_CHANGE, line.item().unitPrice());
            timeline.add(line.item(), factory.draftOfNow(line.item(), fact, null), PlacePlan.NONE, blame);
        } else if (line instanceof StockLine.SupplierChange) {
            suppliers.follow(line.item());
        } else if (line instanceof StockLine.Reversal reversal) {
            reverse(reversal.item(), reversal.original(), blame);
        } else if (line instanceof StockLine.Transfer transfer) {
            transfer(transfer);
        } else if (line instanceof StockLine.Hold hold) {
            hold.item().refuseIfKit();
            places.hold(hold);
        } else {
            if (line instanceof StockLine.Correction correction) {
                warnings.check(correction, blame);
            }
            timeline.amend((StockLine.Amendment) line, blame);
        }
    }

    @Override
    public List<StockLine.Movement> partsOf(StockLine.Movement line) {
        return line.item().isKit() ? kits.partsOf(line) : List.of(line);
    }

    @Override
    public Entry current(Item item, Entry stored) {
        return timeline.current(item, stored);
    }

    @Override
    public void storeSoFar() {
        timeline.storeSoFar();
    }

    private void count(StockLine.Count line, Blame blame) {
        Item item = line.item();
        Placement placement = line.placement();
        Moment given = line.countedAt();
        item.refuseIfKit();
        validator.checkDecimals(line);
        Long location = places.locationIn(placement);
        validator.checkPlacement(item, placement, line.counted());
        Fact fact = Fact.of(Quantity.ZERO, Reason.STOCK_COUNT, drafts.priceOf(item))
                .withCounted(line.counted())
                .withPartial(location != null || placement.lot() != null);
        PlacePlan plan = places.plan(line, location);
        Instant time = timeline.timeOfCount(item, given, "countedAt");
        Quantity onHand = timeline.onHandAt(item, time, fact, plan);
        validator.checkExpected(line, onHand);
        warnings.check(line, onHand, blame);
        writer.noteCounted(line, time);
        // Without a time, a count that finds what the books say leaves no trace in them, unless it lists serials.
        if (given != null
                || !line.counted().equals(onHand)
                || !placement.serials().isEmpty()
                || timeline.hasPending(item)) {
            Entry draft = factory.draft(factory.nextId(), item, time, fact, line.reference(), line.note());
            timeline.add(item, draft.withWholeDay(given != null && !given.hasTime()), plan, blame);
        }
    }

    private void writeDown(StockLine.WriteDown line, Blame blame) {
        Item item = line.item();
        Moment given = line.occurredAt();
        item.refuseIfKit();
        Instant time = timeline.timeOfCount(item, given, "occurredAt");
        warnings.checkDay(given, "occurredAt", blame);
        Fact fact = Fact.of(Quantity.ZERO, Reason.WRITE_DOWN, item.unitPrice()).withGivenCost(line.unitValue());
        timeline.add(
                item,
                factory.draft(factory.nextId(), item, time, fact, null, line.note())
                        .withWholeDay(given != null && !given.hasTime()),
                PlacePlan.NONE,
                blame);
    }

    private void reverse(Item item, Entry original, Blame blame) {
        item.refuseIfKit();
        validator.checkReversible(new ItemEntry(item.getId(), original));
        Quantity change = original.figures().change();
        Fact fact = Fact.of(
                        change.negate(),
                        original.fact().reason(),
                        original.fact().priceAtChange())
                .withReversalOf(original.id());
        timeline.checkLink(item, fact);
        timeline.add(
                item,
                factory.draftOfNow(item, fact, original.source().reference()),
                reversal -> places.reverse(item, original, reversal),
                blame);
        if (original.fact().counted() != null) {
            // From now on both are plain differences.
            writer.correct(
                    original,
                    original.withWholeDay(false)
                            .withFact(original.fact().withCounted(null).withChange(change)));
        }
    }

    private void transfer(StockLine.Transfer line) {
        Item item = line.item();
        item.refuseIfKit();
        Instant time = item.notBeforeLastMove(factory.now());
        long from = places.location(Objects.requireNonNull(line.from().locationId()), "fromLocationId");
        long to = places.location(line.toLocationId(), "toLocationId");
        validator.checkPlacement(item, line.from(), line.quantity());
        StoredTransfer transfer = new StoredTransfer(
                new Position(time, factory.nextId()),
                item.getId(),
                from,
                to,
                line.quantity(),
                line.note(),
                false,
                CurrentUser.email());
        places.transfer(item, transfer, line.from());
        item.settle(item.balance(), time, 0, factory.now());
        writer.add(transfer);
    }
}
