package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** An item's lock covers its offers. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Offer extends VersionedEntity {
    private long itemId;
    private long supplierId;
    private Terms terms;
    private @Nullable String searchSku;
    private boolean preferred;

    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    Offer(long itemId, Quote quote) {
        this.itemId = itemId;
        describe(quote);
    }

    void describe(Quote quote) {
        supplierId = quote.supplierId();
        terms = quote.terms();
        searchSku = terms.supplierSku() == null ? null : Texts.searchable(terms.supplierSku());
        preferred = quote.preferred();
    }

    void stopPreferring() {
        preferred = false;
    }

    void moveTo(long item, long supplier) {
        itemId = item;
        supplierId = supplier;
    }
}
