package com.smartsupplypro.purchasing;

import com.smartsupplypro.inventory.OrderReceipts;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Knows which entries an order's receipts have booked, until one is reversed or voided. */
@Component
@RequiredArgsConstructor
class ReceiptLinks implements OrderReceipts {
    private final OrderRepository orders;
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final BusinessCalendar calendar;

    void add(PurchaseOrder order, List<EntryResponse> entries) {
        batches.batchUpdate(
                "insert into order_receipt (entry_id, order_id) values (?, ?)",
                entries.stream()
                        .map(entry -> new Object[] {Ids.ENTRY.parse(entry.id()), order.getId()})
                        .toList());
    }

    @Override
    public Locked lock(Collection<Long> entryIds, Collection<Long> orderIds) {
        Set<Long> wanted = new TreeSet<>(orderIds);
        wanted.addAll(ordersByEntry("entry_id", entryIds).values());
        Map<Long, PurchaseOrder> locked = new HashMap<>();
        wanted.forEach(id -> orders.lock(id).ifPresent(order -> locked.put(id, order)));
        // Read anew, since whoever had the lock first may have reversed one.
        return new LockedOrders(locked, ordersByEntry("order_id", locked.keySet()));
    }

    private Map<Long, Long> ordersByEntry(String column, Collection<Long> ids) {
        Map<Long, Long> links = new TreeMap<>();
        for (List<Long> chunk : Chunks.forLookup(ids)) {
            new Select(jdbc, "entry_id, order_id", "order_receipt")
                    .where(column + " = any(?)", (Object) chunk.toArray(Long[]::new))
                    .forEach(row -> links.put(row.getLong(1), row.getLong(2)));
        }
        return links;
    }

    @RequiredArgsConstructor
    private final class LockedOrders implements Locked {
        private final Map<Long, PurchaseOrder> locked;
        private final Map<Long, Long> ordersByEntry;

        @Override
        public boolean isReceipt(long entryId) {
            return ordersByEntry.containsKey(entryId);
        }

        @Override
        public Optional<List<Long>> receiptsOf(long orderId) {
            return Optional.ofNullable(locked.get(orderId))
                    .map(order -> ordersByEntry.entrySet().stream()
                            .filter(link -> link.getValue() == orderId)
                            .map(Map.Entry::getKey)
                            .toList());
        }

        @Override
        public void follow(Posting receipt, Quantity newQuantity) {
            long entryId = receipt.entry().id();
            PurchaseOrder order = locked.get(ordersByEntry.get(entryId));
            if (order == null) {
                return;
            }
            order.correctReceipt(
                    receipt.itemId(),
                    newQuantity.minus(receipt.entry().figures().change()),
                    calendar.now());
            if (newQuantity.isZero()) {
                jdbc.sql("delete from order_receipt where entry_id = ?")
                        .param(entryId)
                        .update();
            }
        }
    }
}
