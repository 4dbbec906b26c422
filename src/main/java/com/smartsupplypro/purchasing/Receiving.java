package com.smartsupplypro.purchasing;

import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books what arrives on an order. The order is locked before its items. */
@Service
@Transactional
@RequiredArgsConstructor
public class Receiving {
    private final OrderRepository orders;
    private final OrderQueries queries;
    private final StockEditor stock;
    private final ReceiptLinks links;
    private final BusinessCalendar calendar;

    /** The request must have passed its constraints. */
    public OrderResponse receive(String id, ReceiptRequest request, ExpectedVersion expected) {
        PurchaseOrder order = orders.lock(id, expected);
        order.checkAwaited();
        List<MovementRequest> movements = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            OrderLine ordered = order.receive(Ids.ITEM.parse(line.itemId()), line.quantity(), calendar.now());
            movements.add(new MovementRequest(
                    line.itemId(),
                    null,
                    line.quantity(),
                    Reason.PURCHASE,
                    Objects.requireNonNullElse(line.unitCost(), ordered.unitCost()),
                    request.receivedAt(),
                    order.getNumber(),
                    null,
                    null));
        });
        StockEditor.Batch batch = stock.open(movements);
        Elements.forEachWithPath("lines", movements, (movement, path) -> batch.move(movement, path, "quantity"));
        links.add(order, batch.write());
        return queries.get(id);
    }
}
