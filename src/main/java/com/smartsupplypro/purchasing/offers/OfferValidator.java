package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemUsageCheck;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.usual.UsualFigures;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.Warnings;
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
    private final UsualFigures usual;
    private final Warnings warnings;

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
                risingBreaks(request, item),
                request.packName());
        checkPack(terms, item);
        if (terms.currency() == null) {
            Amounts.checkLimit("unitCost", terms.unitCost());
            Elements.forEach("breaks", request.allBreaks(), step -> Amounts.checkLimit("unitCost", step.unitCost()));
        }
        if (others.stream().anyMatch(other -> other.getSupplierId() == supplierId)) {
            throw DuplicateResourceException.offerSupplier(request.supplierId());
        }
        return new Quote(supplierId, terms, Boolean.TRUE.equals(request.preferred()));
    }

    /** {@code former} is null for a new offer. A cost in another currency has nothing to be compared with. */
    void warnOfCost(Item item, Terms terms, @Nullable Terms former) {
        boolean stays =
                former != null && former.currency() == null && former.unitCost().compareTo(terms.unitCost()) == 0;
        if (terms.currency() == null && !stays) {
            usual.ofPrice(item, terms.unitCost(), "unitCost").ifPresent(warnings::raise);
        }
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

    @Override
    public void checkUnitChange(long itemId, @Nullable String unit) {
        if (offers.findOfItems(List.of(itemId)).stream()
                .anyMatch(offer -> offer.getTerms().isPack(unit))) {
            throw new BusinessStateException("purchasing.offer.pack.unit").blaming("unit", unit);
        }
    }

    private static void checkPack(Terms terms, Item item) {
        if (terms.packName() != null && terms.packSize() == null) {
            throw InvalidRequestException.inField(
                    "packSize", Message.of("purchasing.offer.pack.size", terms.packName()));
        }
        if (terms.packName() != null && UnitNames.same(terms.packName(), item.getUnit())) {
            throw InvalidRequestException.inField("packName", Message.of("purchasing.offer.pack.unit"));
        }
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
