package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Knows which entries an order's receipts have booked, and which of its returns are to be replaced, until one is reversed or voided. */
@Component
@RequiredArgsConstructor
class ReceiptLinks implements OrderReceipts {
    private static final String RECEIPTS = "order_receipt";
    private static final String REPLACEMENTS = "order_replacement";

    private final OrderRepository orders;
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final BusinessCalendar calendar;
    private final OrderEvents events;
    private final Receipts receipts;

    /** The costs are those of the entries, in the order's currency. */
    void addReceipt(
            PurchaseOrder order,
            List<EntryView> entries,
            @Nullable String note,
            BigDecimal rate,
            List<BigDecimal> costs) {
        Batches.write(
                batches,
                """
                insert into order_receipt (entry_id, order_id, receipt_id, delivery_note, search_note, exchange_rate, order_cost)
                values (?, ?, ?, ?, ?, ?, ?)""",
                IntStream.range(0, entries.size()).boxed().toList(),
                i -> Columns.row(
                        entries.get(i).id(),
                        order.getId(),
                        entries.get(0).id(),
                        note,
                        note == null ? null : Texts.searchable(note),
                        rate,
                        costs.get(i)));
    }

    void addReplacements(PurchaseOrder order, List<EntryView> entries) {
        Batches.write(
                batches,
                "insert into order_replacement (entry_id, order_id) values (?, ?)",
                entries,
                entry -> Columns.row(entry.id(), order.getId()));
    }

    @Override
    public Locked lock(Collection<Long> entryIds, Collection<Long> orderIds) {
        Set<Long> wanted = new TreeSet<>(orderIds);
        Stream.of(RECEIPTS, REPLACEMENTS)
                .forEach(table ->
                        wanted.addAll(ordersByEntry(table, "entry_id", entryIds).values()));
        Map<Long, PurchaseOrder> locked = new HashMap<>();
        wanted.forEach(id -> orders.findLockedById(id).ifPresent(order -> locked.put(id, order)));
        // Read anew, since whoever had the lock first may have reversed one.
        return new LockedOrders(
                locked,
                ordersByEntry(RECEIPTS, "order_id", locked.keySet()),
                ordersByEntry(REPLACEMENTS, "order_id", locked.keySet()));
    }

    @Override
    public List<Long> entriesOf(long receiptId) {
        return receipts.find(receiptId).stream()
                .flatMap(receipt -> receipt.lines().stream())
                .map(line -> Ids.ENTRY.parse(line.entryId()))
                .toList();
    }

    @Override
    public Map<Long, Quantity> returnedOf(Collection<Long> entryIds) {
        return receipts.returnedOf(entryIds);
    }

    private Map<Long, Long> ordersByEntry(String table, String column, Collection<Long> ids) {
        return new TreeMap<>(new Select(jdbc, "entry_id, order_id", table)
                .<Long>mapAmong(column, ids, "", (row, n) -> row.getLong(2)));
    }

    @RequiredArgsConstructor
    private final class LockedOrders implements Locked {
        private final Map<Long, PurchaseOrder> locked;
        private final Map<Long, Long> ordersByEntry;
        private final Map<Long, Long> ordersByReplacement;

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
        public void follow(ItemEntry receipt, Quantity newQuantity) {
            long entryId = receipt.entry().id();
            boolean replaced = ordersByReplacement.containsKey(entryId);
            PurchaseOrder order = locked.get((replaced ? ordersByReplacement : ordersByEntry).get(entryId));
            if (order == null) {
                return;
            }
            Quantity more = newQuantity.minus(receipt.entry().figures().change());
            OrderStatus before = order.getStatus();
            long itemId = new Select(jdbc, "line_item_id", replaced ? REPLACEMENTS : RECEIPTS)
                    .where("entry_id = ? and line_item_id is not null", entryId)
                    .one((row, n) -> row.getLong(1))
                    .orElse(receipt.itemId());
            if (replaced) {
                order.replace(itemId, more.negate(), calendar.now());
            } else {
                order.correctReceipt(itemId, more, calendar.now());
            }
            events.followed(order, before);
            if (newQuantity.isZero()) {
                jdbc.sql("delete from " + (replaced ? REPLACEMENTS : RECEIPTS) + " where entry_id = ?")
                        .param(entryId)
                        .update();
            }
        }
    }
}
