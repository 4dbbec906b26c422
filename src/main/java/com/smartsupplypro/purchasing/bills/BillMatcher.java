package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.stock.corrections.LandedCost;
import com.smartsupplypro.stock.corrections.Shares;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Finds the receipts that a bill's lines and landed charges are for. Its orders and items must be locked. */
@Component
@RequiredArgsConstructor
class BillMatcher {
    private final OpenReceipts receipts;
    private final MatchStore store;
    private final OrderReceipts orders;
    private final PostedRecords records;
    private final ItemLocks locks;

    List<Matching.Shortfall> shortfalls(Bill bill, List<BilledLine> lines) {
        return open(bill, lines, receiptsOfOrders(bill)).matchGoods(lines, Set.of());
    }

    /** {@code received} are the receipts that the bill has just booked. */
    List<Match> match(Bill bill, List<BilledLine> lines, Set<Long> received, BigDecimal rate) {
        Map<Long, Set<Long>> ofOrders = receiptsOfOrders(bill);
        Matching matching = open(bill, lines, ofOrders);
        // What was received before billsFrom counts as billed at once.
        matching.matchGoods(lines, received).stream().findFirst().ifPresent(shortfall -> {
            throw new BusinessStateException("purchasing.bill.receive.early")
                    .blaming("date", bill.getBilledOn().toString());
        });
        lines.stream()
                .filter(line -> line.quantity().isZero() && line.amount().signum() != 0)
                .forEach(line -> matching.matchAmount(
                        line, counts -> store.ofLatestBill(bill.getSupplierId(), line.itemIds(), counts)));
        Elements.forEach("charges", bill.getCharges(), charge -> {
            BigDecimal amount =
                    charge.landed() ? BillBookingValidator.converted(charge.amount(), rate) : BigDecimal.ZERO;
            if (amount.signum() != 0 && charge.orderId() == null) {
                matching.spreadOverMatches(amount);
            } else if (amount.signum() != 0) {
                spreadOverOrder(amount, ofOrders.getOrDefault(charge.orderId(), Set.of()), matching);
            }
        });
        List<Match> matches = matching.matches();
        RowLimit.checkWrite(matches.size());
        return matches;
    }

    /** As a landed cost of the order is, by what its receipts are worth with this bill. */
    private void spreadOverOrder(BigDecimal amount, Set<Long> entryIds, Matching matching) {
        locks.lockFurther(records.entries(entryIds).values().stream()
                .map(ItemEntry::itemId)
                .toList());
        Map<Long, ItemEntry> delivered = new TreeMap<>(records.entries(entryIds));
        Map<Long, Quantity> returned = orders.returnedOf(entryIds);
        Map<Long, BigDecimal> billed = matching.matches().stream()
                .collect(Collectors.toMap(Match::entryId, Match::difference, BigDecimal::add));
        List<Entry> asBilled = delivered.values().stream()
                .map(ItemEntry::entry)
                .map(entry -> entry.withFact(entry.fact()
                        .withBilledDifference(
                                entry.fact().billedDifference().add(billed.getOrDefault(entry.id(), BigDecimal.ZERO)))))
                .toList();
        Map<Long, BigDecimal> shares = Shares.of(
                        amount,
                        LandedCost.Basis.VALUE,
                        asBilled,
                        entry -> returned.getOrDefault(entry.id(), Quantity.ZERO))
                .orElseThrow(
                        () -> new BusinessStateException("purchasing.bill.charge.no.receipt").blaming("orderId", null));
        delivered.forEach((id, receipt) -> matching.addLandedCost(receipt, Objects.requireNonNull(shares.get(id))));
    }

    private Matching open(Bill bill, List<BilledLine> lines, Map<Long, Set<Long>> ofOrders) {
        return new Matching(
                bill.getSupplierId(),
                receipts.of(
                        lines.stream().flatMap(line -> line.itemIds().stream()).collect(Collectors.toSet())),
                ofOrders);
    }

    private Map<Long, Set<Long>> receiptsOfOrders(Bill bill) {
        OrderReceipts.Locked locked = orders.lock(List.of(), bill.orderIds());
        return bill.orderIds().stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> Set.copyOf(locked.receiptsOf(id)
                                .orElseThrow(() -> new BusinessStateException("purchasing.bill.order.deleted")))));
    }
}
