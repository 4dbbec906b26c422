package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.costing.Origin;
import com.smartsupplypro.ledger.costing.Origins;
import com.smartsupplypro.ledger.costing.Unsound;
import com.smartsupplypro.ledger.document.BilledReceipts;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.ShortageException;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.document.TooEarlyException;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.TransferStore;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.places.Refusals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.Timestamps;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** The rules of the books, which hold for an entry whatever feature asks for it. Its item must be locked. */
@Component
@RequiredArgsConstructor
class EntryValidator implements ItemUsageCheck {
    private static final String RETURN_OF = "returnOf";

    private final EntryReader entries;
    private final TransferStore transfers;
    private final ClosedDays closedDays;
    private final MergedItems merges;
    private final BilledReceipts bills;

    void checkInOrder(Item item, Instant time, String field) {
        closedDays.checkOpen(time, field);
        Instant latest = item.getLastMovedAt();
        if (latest != null && time.isBefore(latest)) {
            throw new TooEarlyException(item, latest, field, time);
        }
    }

    void checkPlacement(StockLine.Movement line) {
        Tracking tracking = line.item().getTracking();
        Placement placement = line.placement();
        boolean unnamed = tracking == Tracking.SERIAL
                ? placement.serials().isEmpty()
                : tracking == Tracking.LOT && placement.lotNames().isEmpty();
        if (unnamed && line.change().signum() > 0 && line.returnOf() == null) {
            throw Refusals.unnamed(line.item());
        }
        checkPlacement(line.item(), placement, line.change().abs());
    }

    /** Whether the lots that a line names fit its item and its quantity. */
    void checkPlacement(Item item, Placement placement, Quantity quantity) {
        Tracking tracking = item.getTracking();
        List<String> serials = placement.serials();
        boolean named = !placement.lotNames().isEmpty();
        rejectIf(named && tracking == Tracking.NONE, placement.lotField(), "stock.lot.untracked", item.getName());
        rejectIf(!serials.isEmpty() && tracking == Tracking.LOT, "serials", "stock.serial.untracked", item.getName());
        rejectIf(!serials.isEmpty() && placement.lot() != null, "lot", "stock.serial.with.lot");
        rejectIf(
                tracking == Tracking.SERIAL && quantity.decimals() > 0,
                "serials",
                "stock.serial.fraction",
                item.getName());
        rejectIf(
                !serials.isEmpty() && !quantity.equals(Quantity.of(serials.size())),
                "serials",
                "stock.serial.count",
                quantity,
                serials.size());
        rejectIf(placement.expiresOn() != null && !named, "expiresOn", "stock.lot.date.alone");
    }

    void checkDecimals(StockLine.Count line) {
        line.item().checkDecimals("counted", line.counted());
        line.item().checkDecimals("expected", line.expected());
    }

    void checkExpected(StockLine.Count line, Quantity onHand) {
        if (line.expected() != null && !line.expected().equals(onHand)) {
            throw new BusinessStateException("stock.count.outdated", line.item().getName(), onHand, line.expected())
                    .blaming("expected", line.expected());
        }
    }

    /** Of the sale or purchase that a return names. */
    void checkOrigin(StockLine.Movement line, Instant time) {
        String id = line.returnOf();
        if (id == null) {
            return;
        }
        ItemEntry origin = entries.find(Ids.ENTRY.parse(id))
                .orElseThrow(() -> Ids.ENTRY.notFound(id).blaming(RETURN_OF, id));
        Fact fact = origin.entry().fact();
        rejectIf(
                !merges.isPartOf(origin.itemId(), line.item().getId())
                        || fact.reason() != line.reason().undoes()
                        || fact.isLate()
                        || fact.reversalOf() != null,
                RETURN_OF,
                "stock.return.pair");
        if (origin.itemId() != line.item().getId()) {
            Instant merged = merges.of(origin.itemId()).orElseThrow().time();
            refuseIf(time.isBefore(merged), "stock.return.before.merge", id, Timestamps.format(merged));
        }
        if (fact.voided() || entries.isReversed(origin.entry().id())) {
            throw new BusinessStateException("stock.return.of.undone", id).blaming(RETURN_OF, id);
        }
    }

    void checkReversible(ItemEntry original) {
        Entry entry = original.entry();
        refuseIf(entry.fact().isLate(), "stock.correction.of.late");
        refuseIf(entry.fact().reason() == Reason.WRITE_DOWN, "stock.reversal.of.write.down");
        refuseIf(entry.fact().reversalOf() != null, "stock.reversal.of.reversal");
        refuseIf(entry.fact().reason() == Reason.MERGED, "stock.correction.of.merge");
        refuseIf(entry.fact().build() != null, "stock.reversal.of.build");
        refuseIf(entry.fact().reason() == Reason.PRICE_CHANGE, "stock.reversal.of.price");
        refuseIf(entries.isReversed(entry.id()), "stock.reversal.repeated");
        refuseIf(entry.figures().change().isZero(), "stock.reversal.of.nothing");
        checkBilled(entry, entry.fact().withVoided(true));
        refuseIf(entry.fact().landedCost().signum() != 0, "stock.landed.remains");
        if (entry.figures().change().signum() > 0) {
            refuseIf(entries.isFollowedByIssue(original), "stock.reversal.consumed");
            refuseIf(entries.isFollowedByGainAtAverage(original), "stock.reversal.averaged");
        }
    }

    void checkBilled(Entry stored, Fact wanted) {
        if (stored.fact().reason() == Reason.PURCHASE) {
            bills.checkChange(stored, wanted);
        }
    }

    /** A return takes no more than is left of its origin, and a reversal needs all of it. */
    void checkLeft(Origin origin, Fact fact) {
        Quantity left = origin.notReturned().quantity().abs();
        if (fact.reversalOf() != null) {
            refuseIf(!origin.returned().quantity().isZero(), "stock.return.exists", idOf(origin));
        } else {
            refuseIf(
                    fact.change().abs().exceeds(left),
                    "stock.return.too.many",
                    idOf(origin),
                    left,
                    fact.change().abs());
        }
    }

    /** After a replay: each return that is not reversed must still fit its entry. */
    static void checkReturns(Origins origins) {
        for (Origin origin : origins.withReturns()) {
            Quantity returned = origin.returned().quantity();
            Quantity whole = origin.figures().change().abs();
            Reason reason = returned.signum() > 0 ? Reason.SOLD : Reason.PURCHASE;
            refuseIf(
                    origin.fact().voided() || origin.fact().reason() != reason || origins.isPrecededByReturn(origin),
                    "stock.return.exists",
                    idOf(origin));
            refuseIf(returned.abs().exceeds(whole), "stock.return.exceeds", idOf(origin), whole, returned.abs());
        }
    }

    /** After a replay. */
    static void checkMayHaveStock(Item item) {
        refuseIf(
                (item.isDeleted() || item.isKit()) && !item.getQuantity().isZero(),
                item.isDeleted() ? "stock.revaluation.deleted" : "stock.revaluation.kit",
                item.getName(),
                item.getQuantity());
    }

    static BusinessStateException refusalAtTheEnd(Item item, Unsound e) {
        Quantity change = e.getMoved().quantity();
        return switch (e.getKind()) {
            case SHORTAGE -> new ShortageException(item.getName(), item.getQuantity(), change.negate());
            case OVERFLOW ->
                new BusinessStateException("stock.overflow", item.getName(), item.getQuantity(), change, Quantity.MOST);
            case IMPOSSIBLE_REVERSAL, NEGATIVE_RECEIPT ->
                new BusinessStateException(
                        "stock.reversal.value", e.after().quantity(), e.after().value());
        };
    }

    static BusinessStateException refusalInReplay(Item item, Entry entry, Unsound e) {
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

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return entries.hasFinerQuantity(itemId, step) || transfers.hasFinerQuantity(itemId, step);
    }

    private static String idOf(Origin origin) {
        return Ids.ENTRY.format(origin.position().id());
    }

    private static void rejectIf(boolean wrong, String field, String key, Object... arguments) {
        if (wrong) {
            throw InvalidRequestException.inField(field, Message.of(key, arguments));
        }
    }

    private static void refuseIf(boolean unfit, String key, Object... arguments) {
        if (unfit) {
            throw new BusinessStateException(key, arguments);
        }
    }
}
