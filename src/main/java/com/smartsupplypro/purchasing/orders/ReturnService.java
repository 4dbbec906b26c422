package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.ledger.document.ShortageException;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.ElementBlame;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Books what goes back to the supplier against the order's receipts. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ReturnService {
    private final OrderValidator validator;
    private final OrderQueries queries;
    private final Receipts receipts;
    private final ReceiptLinks links;
    private final ItemLocks items;
    private final Ledger ledger;
    private final BusinessCalendar calendar;
    private final OrderEvents events;

    public OrderResponse sendBack(String id, @Valid ReturnRequest request, ExpectedVersion expected, Revalue revalue) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        boolean replace = Boolean.TRUE.equals(request.replace());
        validator.checkReturn(order, replace);
        LockedItems locked = items.lockNamed(request.lines());
        // Only now, since a plain movement can return a receipt under the item's lock alone.
        Returnable returnable = new Returnable(receipts.of(order.getId()));
        StockDocument document =
                StockDocument.of(revalue.timing(), request.lines().size(), lines -> {
                    Elements.forEachWithPath("lines", request.lines(), (line, path) -> {
                        long itemId =
                                order.lineOf(Ids.ITEM.parse(line.itemId())).itemId();
                        Quantity taken = Quantity.ZERO;
                        for (Returnable.Part part : returnable.take(line)) {
                            Quantity change = part.quantity().negate();
                            Item item = locked.get(line, "quantity", change);
                            Placement place = new Placement(line.locationId(), line.lot(), null, part.serials(), false);
                            StockLine back = StockLine.Movement.of(
                                            item, change, Reason.RETURNED_TO_SUPPLIER, null, place)
                                    .withOccurredAt(request.returnedAt())
                                    .withReference(order.getNumber())
                                    .withNote(request.note())
                                    .withReturnOf(part.entryId());
                            addPart(lines, back, line, path, taken);
                            taken = taken.plus(part.quantity());
                        }
                        order.replace(itemId, replace ? line.quantity() : Quantity.ZERO, calendar.now());
                    });
                });
        List<EntryView> entries = RequestLines.withTimeIn("returnedAt", () -> ledger.post(document))
                .entries();
        if (replace) {
            links.addReplacements(order, entries);
        }
        OrderResponse returned = queries.get(id).having(entries);
        events.booked("order.returned", returned, null, entries);
        return returned;
    }

    /** A line becomes a part for each receipt, but a shortage speaks of what the user asked for. */
    private static void addPart(
            StockDocument.Lines lines, StockLine part, ReturnRequest.ReturnLine line, String path, Quantity taken) {
        try {
            RequestLines.add(lines, part, line, new ElementBlame(path, "quantity", "returnedAt"));
        } catch (ShortageException e) {
            // Each receipt has lots of its own, and the shortage of one of those is only this part's.
            boolean ofOwnLot =
                    e.isOfPlace() && line.lot() == null && part.item().getTracking() != Tracking.NONE;
            throw ofOwnLot ? e : e.ofWhole(line.quantity(), taken);
        }
    }
}
