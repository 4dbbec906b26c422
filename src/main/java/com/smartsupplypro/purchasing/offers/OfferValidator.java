package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.web.StoreCurrency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class OfferValidator implements ItemUsageCheck {
    private final OfferRepository offers;
    private final StoreCurrency currency;

    /** {@code item} is null if there is none. It and the supplier must be locked. */
    Quote checked(OfferRequest request, @Nullable Item item, Set<Long> suppliers, List<Offer> others) {
        long supplierId = Ids.SUPPLIER.parse(request.supplierId());
        if (item == null) {
            throw Ids.ITEM.notFound(request.itemId()).blaming("itemId", request.itemId());
        }
        if (!suppliers.contains(supplierId)) {
            throw Ids.SUPPLIER.notFound(request.supplierId()).blaming("supplierId", request.supplierId());
        }
        item.checkDecimals("packSize", request.packSize());
        item.checkDecimals("minimumOrder", request.minimumOrder());
        Terms terms = new Terms(
                Amounts.tidy(request.unitCost()),
                currency.ifForeign(request.currency()),
                request.supplierSku(),
                request.packSize(),
                request.minimumOrder(),
                request.leadTimeDays(),
                risingBreaks(request, item));
        if (others.stream().anyMatch(other -> other.getSupplierId() == supplierId)) {
            throw DuplicateResourceException.offerSupplier(request.supplierId());
        }
        return new Quote(supplierId, terms, Boolean.TRUE.equals(request.preferred()));
    }

    void checkSameItem(OfferResponse stored, OfferRequest request) {
        if (!stored.itemId().equals(request.itemId())) {
            throw InvalidRequestException.inField("itemId", Message.of("purchasing.offer.item.fixed"));
        }
    }

    @Override
    public boolean hasFinerQuantity(long itemId, Quantity step) {
        return offers.findOfItems(List.of(itemId)).stream()
                .flatMap(offer -> offer.getTerms().quantities())
                .anyMatch(quantity -> quantity.milli() % step.milli() != 0);
    }

    private static List<PriceBreak> risingBreaks(OfferRequest request, Item item) {
        Map<Quantity, PriceBreak> breaks = new TreeMap<>();
        Elements.forEach("breaks", request.allBreaks(), step -> {
            item.checkDecimals("from", step.from());
            if (breaks.put(step.from(), new PriceBreak(step.from(), Amounts.tidy(step.unitCost()))) != null) {
                throw InvalidRequestException.inField("from", Message.of("purchasing.offer.break.repeated"));
            }
        });
        return List.copyOf(breaks.values());
    }
}
