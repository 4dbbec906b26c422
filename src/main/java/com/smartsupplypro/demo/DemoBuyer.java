package com.smartsupplypro.demo;

import com.smartsupplypro.purchasing.orders.LineRequest;
import com.smartsupplypro.purchasing.orders.OrderRequest;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.orders.OrderService;
import com.smartsupplypro.purchasing.orders.ReceiptLine;
import com.smartsupplypro.purchasing.orders.ReceiptRequest;
import com.smartsupplypro.purchasing.orders.ReceiptService;
import com.smartsupplypro.purchasing.reordering.ReorderService;
import com.smartsupplypro.purchasing.reordering.Selection;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.stock.items.ItemResponse;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.ExpectedVersion;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Orders what is suggested, and receives it when it arrives, which is now and then late. */
@RequiredArgsConstructor
final class DemoBuyer {
    private final Random random;
    private final OrderService orders;
    private final ReceiptService receiving;
    private final ReorderService drafting;
    private final DemoShop shop;
    private final Map<LocalDate, List<OrderResponse>> deliveries = new HashMap<>();

    void reorder(LocalDate day) {
        for (OrderResponse draft : drafting.draft(Selection.ALL, null)) {
            OrderResponse order = orders.place(draft.id(), ExpectedVersion.ANY);
            int delay = random.nextInt(5) == 0 ? 1 + random.nextInt(6) : -random.nextInt(2);
            deliveries
                    .computeIfAbsent(
                            Objects.requireNonNullElse(order.expectedOn(), day).plusDays(delay),
                            due -> new ArrayList<>())
                    .add(order);
        }
    }

    void receiveDeliveries(LocalDate day) {
        deliveries.getOrDefault(day, List.of()).forEach(order -> receive(order, 1));
    }

    void orderInVain(LocalDate expectedOn) {
        orders.place(draft(expectedOn), ExpectedVersion.ANY);
    }

    void leaveOrdersInEveryStatus() {
        draft(null);
        orders.cancel(draft(null), ExpectedVersion.ANY);
        orders.place(draft(null), ExpectedVersion.ANY);
        receive(orders.place(draft(null), ExpectedVersion.ANY), 2);
        OrderResponse endedShort = orders.place(draft(null), ExpectedVersion.ANY);
        receive(endedShort, 2);
        orders.close(endedShort.id(), ExpectedVersion.ANY);
    }

    private String draft(@Nullable LocalDate expectedOn) {
        ItemResponse item = shop.anyItem();
        List<LineRequest> lines = List.of(new LineRequest(item.id(), Quantity.of(24), null));
        return orders.create(new OrderRequest(
                        null,
                        null,
                        Objects.requireNonNull(item.supplierId()),
                        expectedOn,
                        null,
                        lines,
                        null,
                        null,
                        null))
                .id();
    }

    private void receive(OrderResponse order, int divisor) {
        List<ReceiptLine> lines = order.lines().stream()
                .map(line -> new ReceiptLine(
                        line.itemId(),
                        Quantity.of(line.quantity().intValue() / divisor),
                        DemoShop.money(line.unitCost().doubleValue() * (0.96 + 0.08 * random.nextDouble())),
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        receiving.receive(
                order.id(),
                new ReceiptRequest(lines, null, "DN-" + (7000 + Ids.ORDER.parse(order.id())), null),
                ExpectedVersion.ANY,
                Revalue.NO,
                false);
        lines.forEach(line -> shop.received(line.itemId(), line.quantity().intValue()));
    }
}
