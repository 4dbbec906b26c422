package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns the lines of a request into those of an order. It locks the supplier and the items, so that none can be deleted meanwhile. */
@Component
@RequiredArgsConstructor
class LineValidator {
    private final SupplierDirectory suppliers;
    private final SupplierService supplierDetails;
    private final ItemLocks items;
    private final OfferQueries offers;
    private final LineUnits units;
    private final OrderWarnings warnings;

    /** A draft may keep what has become inactive since. */
    List<OrderLine> checkedLines(OrderRequest request, @Nullable PurchaseOrder draft) {
        Pricing pricing = open(request, draft, request.lines());
        List<OrderLine> lines = new ArrayList<>();
        Elements.forEachWithPath("lines", request.lines(), (line, path) -> {
            Item item = pricing.checkedItem(line);
            LineUnits.Measured given = pricing.measured(line, item, path);
            lines.add(pricing.lineOf(item, Objects.requireNonNull(given.quantity()), given.unitCost(), path));
        });
        return lines;
    }

    /** All of the order's lines, once these are changed, added or removed. {@code details} are the order's own. */
    List<OrderLine> checkedChanges(OrderRequest details, PurchaseOrder order, List<LineChange> changes) {
        Pricing pricing = open(details, order, changes);
        Map<Long, OrderLine> lines = new LinkedHashMap<>();
        order.getLines().forEach(line -> lines.put(line.itemId(), line));
        Elements.forEachWithPath("lines", changes, (change, path) -> {
            Item item = pricing.checkedItem(change);
            LineUnits.Measured given = pricing.measured(change, item, path);
            lines.compute(
                    item.getId(),
                    (id, stored) -> stored == null
                            ? pricing.added(item, given, path)
                            : pricing.changed(item, stored, given, path));
        });
        if (lines.isEmpty()) {
            throw new BusinessStateException("purchasing.line.last").blaming("lines", null);
        } else if (lines.size() > LineRequest.MOST) {
            throw InvalidRequestException.inField(
                    "lines", new Message("error.limit.lines", Map.of("max", LineRequest.MOST)));
        }
        return List.copyOf(lines.values());
    }

    private Pricing open(OrderRequest details, @Nullable PurchaseOrder stored, List<? extends MeasuredLine> lines) {
        long supplierId = Ids.SUPPLIER.parse(details.supplierId());
        if (suppliers.lock(List.of(supplierId)).isEmpty()) {
            throw Ids.SUPPLIER.notFound(details.supplierId()).blaming("supplierId", details.supplierId());
        }
        if (stored == null || stored.getSupplierId() != supplierId) {
            SupplierResponse supplier = supplierDetails.get(details.supplierId());
            if (!supplier.active()) {
                throw new BusinessStateException("purchasing.order.supplier.inactive", supplier.name())
                        .blaming("supplierId", supplier.id());
            }
        }
        Map<Long, Item> locked = items.lockAll(
                lines.stream().map(line -> Ids.ITEM.parse(line.itemId())).toList());
        return new Pricing(details, stored, supplierId, locked, offers.termsOf(supplierId, locked.keySet()));
    }

    @RequiredArgsConstructor
    private final class Pricing {
        private final OrderRequest details;
        private final @Nullable PurchaseOrder stored;
        private final long supplierId;
        private final Map<Long, Item> locked;
        private final Map<Long, Terms> offered;

        Item checkedItem(MeasuredLine line) {
            String id = Objects.requireNonNull(line.itemId());
            Item item = locked.get(Ids.ITEM.parse(id));
            if (item == null) {
                throw Ids.ITEM.notFound(id).blaming("itemId", id);
            }
            boolean onOrder = storedLine(item).isPresent();
            boolean kept = onOrder && stored != null && stored.getSupplierId() == supplierId;
            if (item.isKit()) {
                throw new BusinessStateException("purchasing.line.item.kit", item.getName()).blaming("itemId", id);
            }
            if (!item.hasSupplier(supplierId) && !offered.containsKey(item.getId()) && !kept) {
                throw InvalidRequestException.inField("itemId", Message.of("purchasing.line.item.other.supplier"));
            }
            if (!item.isActive() && !onOrder) {
                throw new BusinessStateException("purchasing.line.item.inactive", item.getName()).blaming("itemId", id);
            }
            return item;
        }

        LineUnits.Measured measured(MeasuredLine line, Item item, String path) {
            return units.of(line, item, offered.get(item.getId()), path);
        }

        OrderLine lineOf(Item item, Quantity quantity, @Nullable BigDecimal given, String path) {
            // A line that comes back as it was read has not been typed for that.
            boolean echoed = given != null
                    && storedLine(item)
                            .filter(was -> !was.costGiven()
                                    && was.quantity().equals(quantity)
                                    && was.unitCost().compareTo(given) == 0)
                            .isPresent()
                    && stored != null
                    && Objects.equals(stored.getCurrency(), details.currency());
            return checked(
                    item,
                    OrderLine.of(
                            item.getId(),
                            quantity,
                            given == null ? usualCost(item, quantity) : given,
                            given != null && !echoed),
                    path);
        }

        OrderLine added(Item item, LineUnits.Measured given, String path) {
            if (given.quantity() == null) {
                throw InvalidRequestException.inField("quantity", Message.of("purchasing.line.quantity.required"));
            } else if (given.quantity().isZero()) {
                throw InvalidRequestException.inField("itemId", Message.of("purchasing.receipt.item.foreign"));
            }
            return lineOf(item, given.quantity(), given.unitCost(), path);
        }

        /** Null removes it. A cost that nobody typed follows the offer to the new quantity. */
        @Nullable
        OrderLine changed(Item item, OrderLine line, LineUnits.Measured given, String path) {
            Quantity quantity = Objects.requireNonNullElse(given.quantity(), line.quantity());
            boolean resized = !quantity.equals(line.quantity());
            if (resized && line.received().exceeds(quantity)) {
                throw new BusinessStateException("purchasing.line.below.received", line.received(), quantity)
                        .blaming("quantity", quantity);
            } else if (quantity.isZero()) {
                return null;
            }
            return line.changedTo(
                    given.unitCost() != null
                                    || (resized
                                            && !line.costGiven()
                                            && offerFor(item).isPresent())
                            ? lineOf(item, quantity, given.unitCost(), path)
                            : checked(
                                    item,
                                    OrderLine.of(item.getId(), quantity, line.unitCost(), line.costGiven()),
                                    path));
        }

        private OrderLine checked(Item item, OrderLine line, String path) {
            // Without a rate, the receipt will tell. So it does of a cost that is within the limit as it stands.
            BigDecimal rate = details.currency() == null
                    ? BigDecimal.ONE
                    : Objects.requireNonNullElse(details.exchangeRate(), BigDecimal.ZERO);
            Amounts.checkLimit("unitCost", line.unitCost().multiply(rate.min(BigDecimal.ONE)));
            warnings.checkLine(line, item, offered.get(item.getId()), details, stored, path);
            return line;
        }

        private BigDecimal usualCost(Item item, Quantity quantity) {
            if (item.getPrice() == null && offerFor(item).isEmpty()) {
                throw InvalidRequestException.inField(
                        "unitCost", Message.of("purchasing.line.cost.no.price", item.getName()));
            }
            return offerFor(item)
                    .map(offer -> offer.costAt(quantity))
                    .or(() -> details.currency() == null ? Optional.of(item.unitPrice()) : Optional.empty())
                    .orElseThrow(() -> InvalidRequestException.inField(
                            "unitCost", Message.of("purchasing.line.cost.required", details.currency())));
        }

        private Optional<Terms> offerFor(Item item) {
            return Optional.ofNullable(offered.get(item.getId()))
                    .filter(offer -> Objects.equals(offer.currency(), details.currency()));
        }

        private Optional<OrderLine> storedLine(Item item) {
            return Optional.ofNullable(stored).flatMap(order -> order.lineFor(item.getId()));
        }
    }
}
