package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books what goes back to the supplier against the order's receipts. */
@Service
@Transactional
@RequiredArgsConstructor
public class Returning {
    private final OrderValidator validator;
    private final OrderQueries queries;
    private final Receipts receipts;
    private final ReceiptLinks links;
    private final StockEditor stock;
    private final BusinessCalendar calendar;
    private final OrderNews news;

    /** The request must have passed its constraints. */
    public OrderResponse sendBack(String id, ReturnRequest request, ExpectedVersion expected, Revalue revalue) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        boolean replace = Boolean.TRUE.equals(request.replace());
        order.checkReturnable(replace);
        StockEditor.Batch batch = stock.open(request.lines(), revalue);
        // Only now, since a plain movement can return a receipt under the item's lock alone.
        Returnable returnable = new Returnable(receipts.of(order.getId()));
        Receiving.withTimeIn(
                "returnedAt",
                () -> Elements.forEachWithPath("lines", request.lines(), (line, path) -> {
                    long itemId = order.lineOf(Ids.ITEM.parse(line.itemId())).itemId();
                    for (Returnable.Part part : returnable.take(line)) {
                        batch.move(
                                new MovementRequest(
                                        line.itemId(),
                                        null,
                                        part.quantity().negate(),
                                        Reason.RETURNED_TO_SUPPLIER,
                                        null,
                                        request.returnedAt(),
                                        order.getNumber(),
                                        request.note(),
                                        part.entryId(),
                                        line.locationId(),
                                        line.lot(),
                                        null,
                                        part.serials()),
                                path,
                                "quantity");
                    }
                    order.replace(itemId, replace ? line.quantity() : Quantity.ZERO, calendar.now());
                }));
        List<EntryResponse> entries = batch.write();
        if (replace) {
            links.addReplacements(order, entries);
        }
        OrderResponse returned = queries.get(id);
        news.booked("order.returned", returned, null, entries);
        return returned;
    }
}
