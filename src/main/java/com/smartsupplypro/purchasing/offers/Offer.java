package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.storage.Ids;

public record Offer(long id, long itemId, long supplierId, Terms terms, boolean preferred) {

    OfferRequest toRequest() {
        return new OfferRequest(
                null,
                null,
                Ids.ITEM.format(itemId),
                Ids.SUPPLIER.format(supplierId),
                terms.unitCost(),
                terms.currency(),
                terms.supplierSku(),
                terms.packSize(),
                terms.minimumOrder(),
                terms.leadTimeDays(),
                terms.breaks(),
                preferred);
    }
}
