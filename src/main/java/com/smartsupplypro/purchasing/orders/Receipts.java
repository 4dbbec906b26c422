package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads what has arrived on orders, and what of it has gone back. */
@Component
@RequiredArgsConstructor
public class Receipts {
    // A reversed return counts as none, and a voided one has no quantity.
    private static final String STANDS = "not exists (select 1 from reversed_entry v where v.entry_id = x.return_id)";

    /** Of the receipt {@code r}. */
    public static final String RETURNED = """
            coalesce((select -sum(b.quantity_change_milli) from returned_entry x left join stock_entry b on b.id = x.return_id
              where x.entry_id = r.entry_id and %s), 0)""".formatted(STANDS);

    /** The item of the order's line, for the receipt {@code r} and its entry {@code e}. They differ after a merge. */
    public static final String LINE_ITEM = "coalesce(r.line_item_id, e.item_id)";

    private final JdbcClient jdbc;
    private final History history;
    private final EntryMapper mapper;

    record LineKey(long orderId, long itemId) {}

    private record Link(
            long receiptId,
            @Nullable String deliveryNote,
            BigDecimal rate,
            @Nullable BigDecimal cost,
            Quantity returned,
            @Nullable String lineItemId) {}

    Map<LineKey, Quantity> returned(Collection<Long> orderIds) {
        Map<LineKey, Quantity> sums = new HashMap<>();
        new Select(
                        jdbc,
                        "r.order_id, " + LINE_ITEM + ", -b.quantity_change_milli",
                        "order_receipt r join returned_entry x on x.entry_id = r.entry_id left join stock_entry b on b.id = x.return_id left join stock_entry e on e.id = r.entry_id")
                .where(STANDS)
                .among("r.order_id", orderIds)
                .forEach(row -> sums.merge(
                        new LineKey(row.getLong(1), row.getLong(2)), Columns.quantity(row, 3), Quantity::plus));
        return sums;
    }

    record Booking(String orderNumber, String createdBy, Instant recordedAt) {}

    /** The first receipt from this supplier that has this delivery note, and still stands. */
    Optional<Booking> withNote(long supplierId, String note) {
        return new Select(
                        jdbc,
                        "o.number, e.created_by, e.recorded_at",
                        "order_receipt r left join purchase_order o on o.id = r.order_id left join stock_entry e on e.id = r.entry_id")
                        .where("r.search_note = ? and o.supplier_id + 0 = ?", Texts.searchable(note), supplierId)
                        .list(
                                "order by r.entry_id + 0 limit 1",
                                (row, n) -> new Booking(row.getString(1), row.getString(2), Columns.instant(row, 3)))
                        .stream()
                        .findFirst();
    }

    /** The receipt with this id, which is that of its first entry. */
    Optional<ReceiptResponse> find(long receiptId) {
        return Stream.of("receipt_id", "entry_id")
                .flatMap(column -> new Select(jdbc, "order_id", "order_receipt")
                        .where(column + " = ?", receiptId).list("limit 1", (row, n) -> row.getLong(1)).stream())
                .limit(1)
                .flatMap(order -> of(order).stream())
                .filter(receipt -> Ids.RECEIPT.parse(receipt.id()) == receiptId)
                .findFirst();
    }

    /** By entry. */
    Map<Long, Quantity> returnedOf(Collection<Long> entryIds) {
        return new Select(jdbc, "r.entry_id, " + RETURNED, "order_receipt r")
                .mapAmong("r.entry_id", entryIds, "", (row, n) -> Columns.quantity(row, 2));
    }

    /** Oldest first. */
    List<ReceiptResponse> of(long orderId) {
        Map<Long, Link> links = new HashMap<>();
        new Select(jdbc, "r.*, " + RETURNED + " as returned", "order_receipt r")
                .where("r.order_id = ?", orderId)
                .forEach(row -> links.put(
                        row.getLong("entry_id"),
                        new Link(
                                row.getLong("receipt_id"),
                                row.getString("delivery_note"),
                                Objects.requireNonNullElse(
                                        Amounts.shortest(row.getBigDecimal("exchange_rate")), BigDecimal.ONE),
                                row.getBigDecimal("order_cost"),
                                Columns.quantity(row, "returned"),
                                Ids.ITEM.formatIfAny(row.getObject("line_item_id", Long.class)))));
        Map<Object, ReceiptResponse> receipts = new LinkedHashMap<>();
        for (EntryResponse entry : mapper.toResponses(history.getAll(links.keySet()))) {
            Link link = Objects.requireNonNull(links.get(Ids.ENTRY.parse(entry.id())));
            receipts.computeIfAbsent(
                            link.receiptId() == 0 ? entry.recordedAt() : link.receiptId(),
                            first -> new ReceiptResponse(
                                    Ids.RECEIPT.format(
                                            link.receiptId() == 0 ? Ids.ENTRY.parse(entry.id()) : link.receiptId()),
                                    entry.timestamp(),
                                    link.deliveryNote(),
                                    link.rate(),
                                    entry.createdBy(),
                                    new ArrayList<>()))
                    .lines()
                    .add(new ReceiptResponse.ReceivedLine(
                            entry.id(),
                            Objects.requireNonNullElse(link.lineItemId(), entry.itemId()),
                            entry.itemName(),
                            entry.unit(),
                            entry.change(),
                            link.returned(),
                            Amounts.tidy(costOf(entry, link)),
                            entry.value(),
                            entry.allocations()));
        }
        return List.copyOf(receipts.values());
    }

    static BigDecimal converted(BigDecimal cost, BigDecimal rate) {
        return Amounts.tidy(cost.multiply(rate).setScale(6, RoundingMode.HALF_UP));
    }

    /** As it was given, unless the entry has been corrected since. */
    private static BigDecimal costOf(EntryResponse entry, Link link) {
        return link.cost() != null && converted(link.cost(), link.rate()).compareTo(entry.priceAtChange()) == 0
                ? link.cost()
                : entry.priceAtChange().divide(link.rate(), 6, RoundingMode.HALF_UP);
    }
}
