package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Version;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

/** An item's lock covers its offers. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Offer {
    @Id
    @GeneratedValue
    @SequenceGenerator(sequenceName = "offer_seq", allocationSize = 1)
    private long id;

    @Version
    private long version;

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
}
