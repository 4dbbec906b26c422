package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The orders' side of a bill. An order is locked before its items. */
@Component
@RequiredArgsConstructor
public class BilledOrders {
    private final JdbcClient jdbc;
    private final OrderRepository orders;
    private final OrderValidator validator;
    private final OrderQueries queries;
    private final ReceiptLinks links;
    private final ReceiptService receiving;
    private final OrderEvents events;
    private final StoreCurrency ownCurrency;
    private final BusinessCalendar calendar;

    public Optional<Long> supplierOf(long orderId) {
        return new Select(jdbc, "supplier_id", "purchase_order")
                .where("id = ?", orderId)
                .one((row, n) -> row.getLong(1));
    }

    public Optional<Long> withNumber(long supplierId, String number) {
        return new Select(jdbc, "id", "purchase_order")
                .where("supplier_id = ? and lower(number) = lower(?)", supplierId, number)
                .one((row, n) -> row.getLong(1));
    }

    public Set<Long> itemsOf(long orderId) {
        return Set.copyOf(new Select(jdbc, "item_id", "order_line")
                .where("order_id = ?", orderId)
                .list("", (row, n) -> row.getLong(1)));
    }

    /** Counts a purchase as delivered on its order, and gives it as that books it. */
    public StockLine.Movement expect(long orderId, StockLine.Movement purchase, boolean overDelivery) {
        PurchaseOrder order = locked(orderId);
        try {
            order.checkReceivable(overDelivery);
            order.receive(purchase.item().getId(), purchase.change(), overDelivery, calendar.now());
        } catch (BusinessStateException e) {
            throw order.getStatus().isAwaited() || order.getStatus().isDelivered()
                    ? e.curedBy(Remedy.advising("purchasing.bill.over.delivery.remedy", "overDelivery=true"))
                    : e;
        }
        return purchase.withReference(order.getNumber())
                .withPlacement(purchase.placement().byDefaultIn(receiving.destinationOf(order)));
    }

    /** Once they are booked. The rate is that of the bill's currency. */
    public void noteArrived(long orderId, List<EntryView> entries, @Nullable String currency, BigDecimal billRate) {
        PurchaseOrder order = locked(orderId);
        BigDecimal rate = Objects.equals(ownCurrency.ifForeign(order.getCurrency()), ownCurrency.ifForeign(currency))
                ? billRate
                : validator.checkedRate(order, null);
        links.addReceipt(
                order,
                entries,
                null,
                rate,
                entries.stream()
                        .map(view -> view.entry().fact().priceAtChange().divide(rate, 6, RoundingMode.HALF_UP))
                        .toList());
        orders.flush();
        events.booked("order.received", queries.get(Ids.ORDER.format(orderId)), null, entries);
    }

    private PurchaseOrder locked(long orderId) {
        return validator.lockExisting(Ids.ORDER.format(orderId), ExpectedVersion.ANY);
    }
}
