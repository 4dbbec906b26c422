package com.smartsupplypro.purchasing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.ReversalListener;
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
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps an order and the ledger in step. Either way the order is locked before its items. */
@Service
@Transactional
@RequiredArgsConstructor
public class Receiving implements ReversalListener {
    private final OrderRepository orders;
    private final OrderQueries queries;
    private final StockEditor stock;
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final BusinessCalendar calendar;

    private record Receipt(long orderId, long itemId, int quantityChange) {}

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
                    null,
                    order.getNumber(),
                    null));
        });
        StockEditor.Batch batch = stock.open(movements);
        Elements.forEach("lines", movements, movement -> {
            try {
                batch.move(movement);
            } catch (BusinessStateException e) {
                throw e.blaming("quantity", movement.change());
            }
        });
        batches.batchUpdate(
                "insert into order_receipt (entry_id, order_id) values (?, ?)",
                batch.write().stream()
                        .map(entry -> new Object[] {Ids.ENTRY.parse(entry.id()), order.getId()})
                        .toList());
        return queries.get(id);
    }

    @Override
    public void beforeReversal(long entryId) {
        jdbc.sql(
                        "select r.order_id, e.item_id, e.quantity_change from order_receipt r join stock_entry e on e.id = r.entry_id where r.entry_id = ?")
                .param(entryId)
                .query(Receipt.class)
                .optional()
                .ifPresent(receipt -> {
                    PurchaseOrder order = orders.lock(receipt.orderId()).orElseThrow();
                    // Gone if another reversal had the lock first. The ledger then refuses this one.
                    if (jdbc.sql("delete from order_receipt where entry_id = ?")
                                    .param(entryId)
                                    .update()
                            == 1) {
                        order.undoReceipt(receipt.itemId(), receipt.quantityChange(), calendar.now());
                    }
                });
    }
}
