package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.purchasing.orders.BilledOrders;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.time.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Receives the goods that a bill has and the books lack, on its date and at its cost. */
@Component
@RequiredArgsConstructor
class BillArrivals {
    private final BillBookingValidator validator;
    private final BilledOrders orders;
    private final ClosedDays closedDays;
    private final Ledger ledger;

    Posted receive(Bill bill, List<Matching.Shortfall> shortfalls, BillBookingOptions options) {
        Posted posted = ledger.post(StockDocument.of(
                StockDocument.Timing.BACKDATE,
                shortfalls.size(),
                lines -> shortfalls.forEach(shortfall -> add(bill, shortfall, options, lines))));
        Map<Long, List<EntryView>> byOrder = new TreeMap<>();
        for (int i = 0; i < shortfalls.size(); i++) {
            Long orderId = shortfalls.get(i).line().orderId();
            if (orderId != null) {
                byOrder.computeIfAbsent(orderId, first -> new ArrayList<>())
                        .add(posted.entries().get(i));
            }
        }
        byOrder.forEach((orderId, entries) ->
                orders.noteArrived(orderId, entries, bill.getCurrency(), validator.checkedRate(bill)));
        return posted;
    }

    private void add(Bill bill, Matching.Shortfall shortfall, BillBookingOptions options, StockDocument.Lines lines) {
        BilledLine line = shortfall.line();
        try {
            validator.checkReceivable(line);
            StockLine.Movement purchase = StockLine.Movement.of(
                            line.item(), shortfall.missing(), Reason.PURCHASE, line.unitCost(), Placement.NONE)
                    .withOccurredAt(Moment.of(Objects.requireNonNullElse(options.receivedOn(), bill.getBilledOn())))
                    .withReference(bill.getNumber())
                    .withSupplierId(bill.getSupplierId());
            lines.add(
                    line.orderId() == null
                            ? purchase
                            : orders.expect(line.orderId(), purchase, Boolean.TRUE.equals(options.overDelivery())),
                    new ElementBlame(line.path(), "quantity", "date"));
        } catch (DomainException e) {
            throw e.reason().key().equals(ClosedDays.CODE)
                    ? e.blaming("date", bill.getBilledOn().toString())
                            .curedBy(Remedy.advising(
                                    "purchasing.bill.receive.closed",
                                    "receivedOn=" + closedDays.latest().firstOpen()))
                    : e.under(line.path());
        }
    }
}
