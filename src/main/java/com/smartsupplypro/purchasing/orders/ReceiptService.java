package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.locations.Location;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Books what arrives on an order. The order is locked before its items. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ReceiptService {
    private final OrderQueries queries;
    private final ItemLocks items;
    private final Ledger ledger;
    private final ReceiptLinks links;
    private final OrderValidator validator;
    private final OrderWarnings warnings;
    private final LineUnits units;
    private final OfferQueries offers;
    private final Locations locations;
    private final BusinessCalendar calendar;
    private final OrderEvents events;

    public OrderResponse receive(
            String id, @Valid ReceiptRequest request, ExpectedVersion expected, Revalue revalue, boolean overDelivery) {
        PurchaseOrder order = validator.lockExisting(id, expected);
        order.checkReceivable(overDelivery);
        BigDecimal rate = validator.checkedRate(order, request.exchangeRate());
        String deliverTo = destinationOf(order);
        warnings.checkReceipt(order, request);
        Elements.forEach("lines", request.lines(), line -> order.lineOf(Ids.ITEM.parse(line.itemId())));
        LockedItems locked = items.lockNamed(request.lines());
        Map<Long, Terms> offered = request.lines().stream().allMatch(line -> line.unit() == null)
                ? Map.of()
                : offers.termsOf(
                        order.getSupplierId(),
                        order.getLines().stream().map(OrderLine::itemId).toList());
        List<BigDecimal> costs = new ArrayList<>();
        List<StockLine> arrived = new ArrayList<>();
        Elements.forEachWithPath("lines", request.lines(), (line, path) -> {
            Item item = locked.get(line);
            LineUnits.Measured given = units.of(line, item, offered.get(item.getId()), path);
            Quantity quantity = Objects.requireNonNull(given.quantity());
            OrderLine ordered = order.receive(item.getId(), quantity, overDelivery, calendar.now());
            BigDecimal cost = Objects.requireNonNullElse(given.unitCost(), ordered.unitCost());
            costs.add(cost);
            BigDecimal converted = Receipts.converted(cost, rate);
            Amounts.checkLimit("unitCost", converted);
            arrived.add(StockLine.Movement.of(
                            item,
                            quantity,
                            Reason.PURCHASE,
                            converted,
                            line.placement().byDefaultIn(deliverTo))
                    .withOccurredAt(request.receivedAt())
                    .withReference(order.getNumber())
                    .withSupplierId(order.getSupplierId()));
        });
        Iterator<StockLine> next = arrived.iterator();
        RequestLines<?> purchases =
                new RequestLines<>("lines", request.lines(), "quantity", line -> next.next(), "receivedAt");
        List<EntryView> entries = RequestLines.withTimeIn(
                        "receivedAt", () -> ledger.post(purchases.toDocument(revalue.timing())))
                .entries();
        warnings.explainRate(
                order,
                rate,
                request.exchangeRate() != null
                        && IntStream.range(0, costs.size())
                                .allMatch(i -> costs.get(i)
                                                .compareTo(order.lineOf(arrived.get(i)
                                                                .item()
                                                                .getId())
                                                        .unitCost())
                                        == 0));
        links.addReceipt(order, entries, request.deliveryNote(), rate, costs);
        OrderResponse received = queries.get(id).having(entries);
        events.booked("order.received", received, request.deliveryNote(), entries);
        return received;
    }

    /** A reversal can reopen an order whose location has been deleted since. */
    @Nullable
    String destinationOf(PurchaseOrder order) {
        return Optional.ofNullable(order.getDeliverToLocationId())
                .flatMap(locations::find)
                .map(location -> Ids.LOCATION.format(location.isDeleted() ? Location.DEFAULT : location.getId()))
                .orElse(null);
    }
}
