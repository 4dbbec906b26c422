package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
@Publishes({
    "order.created",
    "order.updated",
    "order.deleted",
    "order.placed",
    "order.sent",
    "order.cancelled",
    "order.closed"
})
@Publishes(
        value = {"order.received", "order.returned"},
        data = OrderEvents.Delivered.class)
class OrderEvents {
    private final Events events;
    private final OrderMapper mapper;

    /** What a user decides about an order, and its status. */
    record Facts(
            OrderStatus status,
            String supplierId,
            @Nullable LocalDate expectedOn,
            @Nullable String notes,
            @Nullable String deliverToLocationId,
            String currency,
            @Nullable BigDecimal exchangeRate,
            List<Line> lines,
            BigDecimal total,
            @Nullable String sentTo,
            @Nullable Instant sentAt) {}

    record Line(String itemId, String itemName, Quantity quantity, BigDecimal unitCost) {}

    @Schema(name = "OrderBooked")
    record Delivered(
            String name, OrderStatus status, @Nullable String deliveryNote, List<Booked> lines) {}

    @Schema(name = "OrderBookedLine")
    record Booked(String entryId, String itemId, String itemName, Quantity quantity) {}

    void changed(String type, @Nullable OrderResponse before, @Nullable OrderResponse after) {
        OrderResponse order = Objects.requireNonNullElse(after, before);
        events.changed(
                type, order.id(), order.number(), Changes.between(mapper.toFacts(before), mapper.toFacts(after)));
    }

    void booked(String type, OrderResponse order, @Nullable String deliveryNote, List<EntryView> entries) {
        events.publish(
                type,
                order.id(),
                new Delivered(
                        order.number(),
                        order.status(),
                        deliveryNote,
                        entries.stream()
                                .map(view -> new Booked(
                                        view.entry().publicId(),
                                        Ids.ITEM.format(view.itemId()),
                                        view.itemName(),
                                        view.entry().figures().change().abs()))
                                .toList()));
    }

    /** A corrected receipt can reopen or complete its order. */
    void followed(PurchaseOrder order, OrderStatus before) {
        updated(order.getId(), order.getNumber(), new Changes().with("status", before, order.getStatus()));
    }

    void updated(long id, String number, Changes changes) {
        events.changed("order.updated", Ids.ORDER.format(id), number, changes);
    }
}
