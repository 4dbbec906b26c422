package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.purchasing.offers.OfferQueries;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.supplier.SupplierResponse;
import com.smartsupplypro.supplier.SupplierService;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Money;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class OrderValidator {
    private final OrderRepository orders;
    private final Sendings sendings;
    private final SupplierDirectory suppliers;
    private final ItemLocks items;
    private final Locations locations;
    private final SupplierService supplierDetails;
    private final OfferQueries offers;
    private final StoreCurrency ownCurrency;

    PurchaseOrder lockExisting(String id, ExpectedVersion expected) {
        PurchaseOrder order = orders.findLockedById(Ids.ORDER.parse(id)).orElseThrow(() -> Ids.ORDER.notFound(id));
        expected.check(order.getVersion());
        return order;
    }

    void checkEditable(PurchaseOrder order) {
        order.checkDraft();
        if (sendings.isUnderWay(order.getId())) {
            throw new BusinessStateException("purchasing.send.under.way", order.getNumber());
        }
    }

    /** The request as it is stored, with neither currency nor rate where the currency is the installation's. */
    OrderRequest checkedCurrency(OrderRequest request) {
        if (ownCurrency.ifForeign(request.currency()) != null) {
            return request;
        }
        checkOwnRate(request.exchangeRate());
        return RecordType.with(RecordType.with(request, "currency", null), "exchangeRate", null);
    }

    void checkConverted(BigDecimal cost) {
        if (cost.compareTo(new BigDecimal(Money.MOST)) > 0) {
            throw InvalidRequestException.inField(
                    "unitCost", new Message("error.limit.amount", Map.of("max", Money.MOST)));
        }
    }

    /** The rate of a receipt: its own, or else the order's. */
    BigDecimal checkedRate(PurchaseOrder order, @Nullable BigDecimal given) {
        if (ownCurrency.ifForeign(order.getCurrency()) == null) {
            checkOwnRate(given);
            return BigDecimal.ONE;
        }
        return Optional.ofNullable(given == null ? order.getExchangeRate() : given)
                .orElseThrow(() -> InvalidRequestException.inField(
                        "exchangeRate",
                        Message.of("purchasing.rate.required", order.getCurrency(), ownCurrency.code())));
    }

    /**
     * Locks the supplier and the items, so that none of them can be deleted before the order is stored. A draft may keep
     * what has become inactive since.
     */
    List<OrderLine> checkedLines(OrderRequest request, @Nullable PurchaseOrder draft) {
        long supplierId = Ids.SUPPLIER.parse(request.supplierId());
        if (suppliers.lock(List.of(supplierId)).isEmpty()) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
        if (draft == null || draft.getSupplierId() != supplierId) {
            checkActive(supplierDetails.get(request.supplierId()));
        }
        if (request.deliverToLocationId() != null) {
            locations.keep(locations
                    .named(request.deliverToLocationId(), "deliverToLocationId")
                    .getId());
        }
        Map<Long, Item> locked = items.lockAll(request.lines().stream()
                .map(line -> Ids.ITEM.parse(line.itemId()))
                .toList());
        Map<Long, Terms> offered = offers.termsOf(supplierId, locked.keySet());
        List<OrderLine> lines = new ArrayList<>();
        Elements.forEach("lines", request.lines(), line -> {
            long itemId = Ids.ITEM.parse(line.itemId());
            Item item = locked.get(itemId);
            if (item == null) {
                throw Ids.ITEM.notFound(line.itemId()).blaming("itemId", line.itemId());
            }
            boolean kept = draft != null && draft.getSupplierId() == supplierId && draft.hasLineFor(itemId);
            if (item.getSupplierId() != supplierId && !offered.containsKey(itemId) && !kept) {
                throw InvalidRequestException.inField("itemId", Message.of("purchasing.line.item.other.supplier"));
            }
            if (!item.isActive() && (draft == null || !draft.hasLineFor(itemId))) {
                throw new BusinessStateException("purchasing.line.item.inactive", item.getName())
                        .blaming("itemId", line.itemId());
            }
            item.checkDecimals("quantity", line.quantity());
            lines.add(new OrderLine(
                    itemId,
                    line.quantity(),
                    costOf(line, item, offered.get(itemId), request.currency()),
                    Quantity.ZERO,
                    Quantity.ZERO));
        });
        return lines;
    }

    private BigDecimal costOf(LineRequest line, Item item, @Nullable Terms offer, @Nullable String currency) {
        if (line.unitCost() != null) {
            return line.unitCost();
        } else if (offer != null && Objects.equals(offer.currency(), currency)) {
            return offer.costAt(line.quantity());
        } else if (currency == null) {
            return item.unitPrice();
        }
        throw InvalidRequestException.inField("unitCost", Message.of("purchasing.line.cost.required", currency));
    }

    private void checkOwnRate(@Nullable BigDecimal rate) {
        if (rate != null && rate.compareTo(BigDecimal.ONE) != 0) {
            throw InvalidRequestException.inField(
                    "exchangeRate", Message.of("purchasing.rate.own", ownCurrency.code()));
        }
    }

    private static void checkActive(SupplierResponse supplier) {
        if (!supplier.active()) {
            throw new BusinessStateException("purchasing.order.supplier.inactive", supplier.name())
                    .blaming("supplierId", supplier.id());
        }
    }
}
