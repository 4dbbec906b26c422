package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.StoreCurrency;
import java.math.BigDecimal;
import java.util.List;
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

    private final Locations locations;

    private final StoreCurrency ownCurrency;

    PurchaseOrder lockExisting(String id, ExpectedVersion expected) {
        PurchaseOrder order = orders.findLockedById(Ids.ORDER.parse(id)).orElseThrow(() -> Ids.ORDER.notFound(id));
        expected.check(order.getVersion());
        return order;
    }

    void checkEditable(PurchaseOrder order) {
        order.checkDraft();
        checkNotUnderWay(order);
    }

    void checkNotUnderWay(PurchaseOrder order) {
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

    void checkDestination(OrderRequest request) {
        if (request.deliverToLocationId() != null) {
            locations.keep(locations
                    .named(request.deliverToLocationId(), "deliverToLocationId")
                    .getId());
        }
    }

    /** A replacement reopens the order, so its supplier must exist, and is locked. */
    void checkReturn(PurchaseOrder order, boolean replace) {
        order.checkReturnable(replace);
        if (replace && suppliers.lock(List.of(order.getSupplierId())).isEmpty()) {
            throw new BusinessStateException("purchasing.return.supplier.deleted", order.getNumber())
                    .blaming("replace", true);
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

    private void checkOwnRate(@Nullable BigDecimal rate) {
        if (rate != null && rate.compareTo(BigDecimal.ONE) != 0) {
            throw InvalidRequestException.inField(
                    "exchangeRate", Message.of("purchasing.rate.own", ownCurrency.code()));
        }
    }
}
