package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.places.locations.Location;
import com.smartsupplypro.inventory.places.locations.Locations;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books what arrives on an order. The order is locked before its items. */
@Service
@Transactional
@RequiredArgsConstructor
public class Receiving {

    private final OrderQueries queries;
    private final StockEditor stock;
    private final ReceiptLinks links;
    private final OrderValidator validator;
    private final Locations locations;
    private final BusinessCalendar calendar;
    private final OrderNews news;

    /** The request must have passed its constraints. */
    public OrderResponse receive(
            String id, ReceiptRequest request, ExpectedVersion expected, Revalue revalue, boolean overDelivery) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        order.checkReceivable(overDelivery);
        BigDecimal rate = validator.checkedRate(order, request.exchangeRate());
        String deliverTo = destinationOf(order);
        List<MovementRequest> movements = new ArrayList<>();
        List<BigDecimal> costs = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            OrderLine ordered =
                    order.receive(Ids.ITEM.parse(line.itemId()), line.quantity(), overDelivery, calendar.now());
            BigDecimal cost = Objects.requireNonNullElse(line.unitCost(), ordered.unitCost());
            costs.add(cost);
            movements.add(MovementRequest.of(
                    line.itemId(),
                    line.quantity(),
                    Reason.PURCHASE,
                    inOwnCurrency(cost, rate),
                    request.receivedAt(),
                    order.getNumber(),
                    line.placement().byDefaultIn(deliverTo)));
        });
        StockEditor.Batch batch = stock.open(movements, revalue);
        withTimeIn(
                "receivedAt",
                () -> Elements.forEachWithPath(
                        "lines", movements, (movement, path) -> batch.move(movement, path, "quantity")));
        List<EntryResponse> entries = batch.write();
        links.addReceipt(order, entries, request.deliveryNote(), rate, costs);
        OrderResponse received = queries.get(id);
        news.booked("order.received", received, request.deliveryNote(), entries);
        return received;
    }

    /** A reversal can reopen an order whose location has been deleted since. */
    private @Nullable String destinationOf(PurchaseOrder order) {
        return Optional.ofNullable(order.getDeliverToLocationId())
                .flatMap(locations::find)
                .map(location -> Ids.LOCATION.format(location.isDeleted() ? Location.DEFAULT : location.getId()))
                .orElse(null);
    }

    /** For bookings whose time is this field of the request. */
    static void withTimeIn(String field, Runnable booking) {
        try {
            booking.run();
        } catch (BusinessStateException e) {
            throw e.blaming(e.faults().stream()
                    .map(fault -> fault.field().endsWith("occurredAt")
                            ? new FieldFault(field, fault.message(), fault.rejectedValue())
                            : fault)
                    .toList());
        }
    }

    private static BigDecimal inOwnCurrency(BigDecimal cost, BigDecimal rate) {
        BigDecimal converted = Receipts.converted(cost, rate);
        if (converted.compareTo(new BigDecimal(Money.MOST)) > 0) {
            throw InvalidRequestException.inField(
                    "unitCost", new Message("error.limit.amount", Map.of("max", Money.MOST)));
        }
        return converted;
    }
}
