package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.closing.FormerCosts;
import com.smartsupplypro.ledger.closing.LateShares;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.ledger.entries.CountStore;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.TransferStore;
import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Facts;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.ledger.model.StoredTransfer;
import com.smartsupplypro.ledger.places.PlaceBooking;
import com.smartsupplypro.ledger.places.PlacePlan;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.time.Position;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Collects the facts that a document adds to the past or changes in it, so that only their result must be sound. */
@Component
@RequiredArgsConstructor
class Replaying {
    private final EntryReader entries;
    private final CountStore counts;
    private final TransferStore transfers;
    private final BuildStore builds;
    private final Kits kits;
    private final LateShares lateShares;
    private final ItemLocks locks;
    private final ClosedDays closedDays;
    private final FormerCosts formerCosts;
    private final EntryValidator validator;
    private final Replays replays;
    private final RevaluationLog log;
    private final BusinessCalendar calendar;

    Timeline open(StockDocument document, EntryFactory factory, Replays.Context context) {
        return new AtAnyTime(document, factory, context.places(), context);
    }

    @RequiredArgsConstructor
    private final class AtAnyTime implements Timeline {
        private final StockDocument document;
        private final EntryFactory factory;
        private final PlaceBooking places;
        private final Replays.Context context;
        private final Map<Long, ItemEdits> byItem = new TreeMap<>();
        private final List<RevaluationLog.Change> changes = new ArrayList<>();
        private boolean changesThePast;

        @Override
        public Instant timeOfMovement(Item item, @Nullable Moment given, long entryId) {
            return given == null
                    ? editsOf(item).notBeforeLast(factory.now())
                    : editsOf(item).timeOf(given, entryId);
        }

        @Override
        public Instant timeOfCount(Item item, @Nullable Moment given, String field) {
            return given == null && hasPending(item)
                    ? editsOf(item).notBeforeLast(factory.now())
                    : factory.timeOfCount(item, given);
        }

        @Override
        public Quantity onHandAt(Item item, Instant time, Fact count, PlacePlan plan) {
            if (time.equals(item.notBeforeLastMove(time))) {
                return count.partial() ? plan.onHand() : item.getQuantity();
            }
            Position position = new Position(time, Long.MAX_VALUE);
            Quantity whole = entries.lastBefore(item.getId(), position)
                    .map(entry -> entry.figures().after().quantity())
                    .orElse(Quantity.ZERO);
            return count.partial() ? plan.onHandAt(position, whole) : whole;
        }

        @Override
        public boolean hasPending(Item item) {
            ItemEdits edits = byItem.get(item.getId());
            return edits != null && !edits.isEmpty();
        }

        @Override
        public void add(Item item, Entry draft, PlacePlan plan, Blame blame) {
            closedDays.checkOpen(draft.time(), draft.fact().counted() == null ? "occurredAt" : "countedAt");
            changesThePast |= draft.time().isBefore(item.notBeforeLastMove(draft.time()));
            editsOf(item).put(new ItemEdits.Edit(null, draft, plan, blame));
        }

        @Override
        public void amend(StockLine.Amendment line, Blame blame) {
            Item item = line.item();
            changesThePast = true;
            if (line instanceof StockLine.Correction correction) {
                correct(item, correction.stored(), corrected(correction), blame);
                followShares(correction);
                followKit(correction, blame);
            } else if (line instanceof StockLine.BuildCorrection correction) {
                correctBuild(correction, blame);
            } else if (line instanceof StockLine.AddedCost cost) {
                correctFact(
                        item,
                        cost.stored(),
                        fact -> fact.withLandedCost(fact.landedCost().add(cost.amount())),
                        blame);
            } else if (line instanceof StockLine.BilledDifference billed) {
                correctFact(
                        item,
                        billed.stored(),
                        fact -> fact.withBilledDifference(
                                fact.billedDifference().add(billed.amount())),
                        blame);
            } else if (line instanceof StockLine.Reopening reopening) {
                Instant firstOpen = calendar.startOf(reopening.firstOpen());
                editsOf(item).coverFrom(Position.startOf(firstOpen));
                lateShares.reopen(item.getId(), firstOpen);
            } else if (line instanceof StockLine.Voiding voiding) {
                correctFact(item, voiding.stored(), fact -> fact.withVoided(true), blame);
            } else if (line instanceof StockLine.TransferVoiding voiding) {
                voidTransfer(item, voiding.transfer());
            } else if (line instanceof StockLine.Recosting recosting) {
                editsOf(item).coverFrom(Position.FIRST);
                changes.add(new RevaluationLog.Change(
                        item.getId(), null, null, Facts.of(recosting.former()), Facts.of(item.getCosting())));
            }
        }

        @Override
        public Entry current(Item item, Entry stored) {
            ItemEdits.Edit edit = editsOf(item).of(stored.id());
            return edit == null ? stored : edit.wanted();
        }

        @Override
        public Posted finish() {
            byItem.values().removeIf(ItemEdits::isEmpty);
            Outcome outcome = replays.run(byItem, this::newEdits, context);
            Posted posted = context.writer()
                    .write(outcome.differences()::noteTime)
                    .withFlows(outcome.differences().byReason());
            byItem.forEach((id, edits) -> edits.all().forEach(edit -> followCount(edits.item(), edit)));
            if (!changesThePast && document.timing() == StockDocument.Timing.BACKDATE) {
                return posted;
            }
            byItem.forEach((id, edits) -> edits.all()
                    .forEach(edit ->
                            changes.add(RevaluationLog.Change.of(id, edit.stored(), outcome.resultOf(edit.wanted())))));
            return posted.withRevaluationId(log.add(document.note(), factory.now(), changes, outcome));
        }

        private Entry corrected(StockLine.Correction line) {
            Entry present = current(line.item(), line.stored());
            Fact fact = present.fact();
            fact = line.change() == null ? fact : fact.withChange(line.change());
            fact = line.counted() == null ? fact : fact.withCounted(line.counted());
            fact = line.reason() == null ? fact : fact.withReason(line.reason());
            fact = line.unitCost() == null ? fact : fact.withGivenCost(line.unitCost());
            Entry entry = present.withFact(fact)
                    .withSale(fact.reason().isWithCustomer() ? corrected(present.sale(), line) : Sale.NONE);
            Moment given = line.occurredAt();
            // With only the date that it has already, it stays where it is.
            if (given == null || isDayOf(entry, given)) {
                return entry;
            }
            return fact.counted() == null
                    ? entry.withTime(editsOf(line.item()).timeOf(given, entry.id()))
                    : entry.withTime(factory.timeOfCount(line.item(), given)).withWholeDay(!given.hasTime());
        }

        private static Sale corrected(Sale sale, StockLine.Correction line) {
            return new Sale(
                    line.salePrice() == null ? sale.price() : line.salePrice(),
                    line.customer() == null ? sale.customer() : line.customer(),
                    sale.revenue());
        }

        /** A kit has one price and one customer, whichever of its entries is named. */
        private void followKit(StockLine.Correction line, Blame blame) {
            if (line.salePrice() != null || line.customer() != null) {
                kits.fellowsOf(line.stored()).forEach((stored, item) -> {
                    Entry present = current(item, stored);
                    correct(item, stored, present.withSale(corrected(present.sale(), line)), blame);
                });
            }
        }

        private void correct(Item item, Entry stored, Entry wanted, Blame blame) {
            validator.checkBilled(stored, wanted.fact());
            if (!stored.movesLike(wanted)) {
                closedDays.checkOpen(stored.time(), "");
                closedDays.checkOpen(wanted.time(), "occurredAt");
            } else if (!stored.fact().equals(wanted.fact())
                    || !stored.fact().reason().isWithCustomer()) {
                checkCostMayChange(stored.time());
            }
            if (context.mayBeLate()
                    && stored.fact().priceAtChange().compareTo(wanted.fact().priceAtChange()) != 0
                    && calendar.dayOf(stored.time())
                            .isBefore(closedDays.relyOnLatest().firstOpen())) {
                formerCosts.keep(stored.id(), stored.fact().priceAtChange());
            }
            places.checkCorrection(item, stored, wanted);
            editsOf(item).put(new ItemEdits.Edit(stored, wanted.withCorrected(true), null, blame));
        }

        private void correctFact(Item item, Entry stored, UnaryOperator<Fact> change, Blame blame) {
            Entry present = current(item, stored);
            correct(item, stored, present.withFact(change.apply(present.fact())), blame);
        }

        private void checkCostMayChange(Instant time) {
            try {
                if (!context.mayBeLate()) {
                    closedDays.checkOpen(time, "");
                }
            } catch (BusinessStateException e) {
                throw e.curedBy(ClosedDays.BOOK_LATE);
            }
        }

        private boolean staysPut(Entry entry, Moment given) {
            return isDayOf(entry, given) || calendar.startOf(given).equals(entry.time());
        }

        private boolean isDayOf(Entry entry, Moment given) {
            return !given.hasTime() && calendar.dayOf(entry.time()).equals(given.date());
        }

        /** Outputs may share their build's cost by quantity. */
        private void followShares(StockLine.Correction line) {
            BuildPart part = line.stored().fact().build();
            if (part != null && part.shared() && line.change() != null) {
                context.costs().resize(part.buildId(), line.stored().id(), line.change());
                List<ItemEntry> outputs = Objects.requireNonNull(
                                builds.findAll(List.of(part.buildId())).get(part.buildId()))
                        .outputs();
                Map<Long, Item> items = locks.lockFurther(
                        outputs.stream().map(ItemEntry::itemId).toList());
                outputs.forEach(output -> editsOf(Objects.requireNonNull(items.get(output.itemId())))
                        .coverOutput(output.entry()));
            }
        }

        private void correctBuild(StockLine.BuildCorrection line, Blame blame) {
            StoredBuild build = line.stored();
            Instant time = build.first().time();
            if (line.occurredAt() == null || staysPut(build.first(), line.occurredAt())) {
                checkCostMayChange(time);
            } else {
                closedDays.checkOpen(time, "");
                time = timeOfAll(build.entries().stream().map(line::itemOf), line.occurredAt(), build.id());
                for (ItemEntry each : build.entries()) {
                    correct(
                            line.itemOf(each),
                            each.entry(),
                            current(line.itemOf(each), each.entry()).withTime(time),
                            blame);
                }
            }
            BigDecimal extraCost = Objects.requireNonNullElse(line.extraCost(), build.extraCost());
            if (line.extraCost() != null) {
                context.costs().raise(build.id(), extraCost.subtract(build.extraCost()));
                build.outputs().forEach(output -> editsOf(line.itemOf(output)).coverOutput(output.entry()));
                changes.add(new RevaluationLog.Change(
                        line.item().getId(),
                        build.outputs().get(0).entry().id(),
                        null,
                        Facts.ofBuild(build.extraCost()),
                        Facts.ofBuild(Amounts.tidy(extraCost))));
            }
            builds.update(build.id(), time, extraCost);
        }

        private void voidTransfer(Item item, StoredTransfer transfer) {
            Position position = transfer.position();
            closedDays.checkOpen(position.time(), "");
            editsOf(item).voidTransfer(position);
            transfers.markVoided(transfer.id());
            changes.add(new RevaluationLog.Change(
                    item.getId(),
                    null,
                    transfer.id(),
                    Facts.ofTransfer(position, transfer.quantity(), false),
                    Facts.ofTransfer(position, Quantity.ZERO, true)));
        }

        /** Keeps the time of the item's last count true. */
        private void followCount(Item item, ItemEdits.Edit edit) {
            Entry stored = edit.stored();
            Entry wanted = edit.wanted();
            if (stored != null
                    && stored.fact().counted() != null
                    && (wanted.fact().voided() || !wanted.time().equals(stored.time()))) {
                Instant last = item.getLastCountedAt();
                // A later count may have been no fact, and left only its time.
                if (last != null && !last.isAfter(ObjectUtils.max(stored.time(), wanted.time()))) {
                    item.noteLastCount(counts.lastCountOf(item.getId()));
                }
            }
        }

        private ItemEdits editsOf(Item item) {
            return byItem.computeIfAbsent(item.getId(), id -> newEdits(item));
        }

        private ItemEdits newEdits(Item item) {
            return new ItemEdits(item, entries, places, calendar);
        }
    }
}
