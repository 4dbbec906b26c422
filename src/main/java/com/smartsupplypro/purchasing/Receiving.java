package com.smartsupplypro.purchasing;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.Placement;
import com.smartsupplypro.inventory.places.locations.Locations;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import java.util.ArrayList;
import java.util.List;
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
    private final OrderRepository orders;
    private final OrderQueries queries;
    private final StockEditor stock;
    private final ReceiptLinks links;
    private final Locations locations;
    private final BusinessCalendar calendar;

    /** The request must have passed its constraints. */
    public OrderResponse receive(String id, ReceiptRequest request, ExpectedVersion expected, Revalue revalue) {
        PurchaseOrder order = orders.lock(id, expected);
        order.checkAwaited();
        String deliverTo = destinationOf(order);
        List<MovementRequest> movements = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            OrderLine ordered = order.receive(Ids.ITEM.parse(line.itemId()), line.quantity(), calendar.now());
            movements.add(MovementRequest.of(
                    line.itemId(),
                    line.quantity(),
                    Reason.PURCHASE,
                    Objects.requireNonNullElse(line.unitCost(), ordered.unitCost()),
                    request.receivedAt(),
                    order.getNumber(),
                    line.placement().byDefaultIn(deliverTo)));
        });
        StockEditor.Batch batch = stock.open(movements, revalue);
        try {
            Elements.forEachWithPath("lines", movements, (movement, path) -> batch.move(movement, path, "quantity"));
        } catch (BusinessStateException e) {
            throw e.blaming(e.faults().stream().map(Receiving::asInRequest).toList());
        }
        links.add(order, batch.write());
        return queries.get(id);
    }

    /** A reversal can reopen an order whose location has been deleted since. */
    private @Nullable String destinationOf(PurchaseOrder order) {
        return Optional.ofNullable(order.getDeliverToLocationId())
                .flatMap(locations::find)
                .map(location -> Ids.LOCATION.format(location.isDeleted() ? Placement.DEFAULT_LOCATION : location.id()))
                .orElse(null);
    }

    private static FieldFault asInRequest(FieldFault fault) {
        return fault.field().endsWith("occurredAt")
                ? new FieldFault("receivedAt", fault.message(), fault.rejectedValue())
                : fault;
    }
}
