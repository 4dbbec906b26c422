package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.storage.Ids;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes many offers, with the rules of the API. */
@Component
@RequiredArgsConstructor
public class OfferEditor {
    private final Offers offers;
    private final OfferStore store;
    private final OfferValidator validator;
    private final ItemDirectory items;
    private final OfferNews news;

    public enum Outcome {
        CREATED,
        UPDATED,
        UNCHANGED
    }

    /** Locks the items. The suppliers must be locked already. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Batch open(Collection<Long> itemIds) {
        return new Batch(items.lock(itemIds), offers.ofItems(itemIds));
    }

    /** {@code before} is all that the locked item has had until now. */
    void save(Offer wanted, List<Offer> before, String itemName) {
        if (before.stream().anyMatch(offer -> offer.id() == wanted.id())) {
            store.update(wanted);
        } else {
            store.insert(wanted);
        }
        news.stored(wanted, before, itemName);
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Batch {
        private final Map<Long, Item> locked;
        private final Map<Long, List<Offer>> byItem;

        /** What is stored for the item and the supplier, as a request that would leave it so. */
        public Optional<OfferRequest> find(long itemId, long supplierId) {
            return stored(itemId, supplierId).map(Offer::toRequest);
        }

        /** The request must have passed its constraints. */
        public Outcome put(OfferRequest request) {
            long itemId = Ids.ITEM.parse(request.itemId());
            long supplierId = Ids.SUPPLIER.parse(request.supplierId());
            Offer stored = stored(itemId, supplierId).orElse(null);
            Offer wanted = validator.checked(
                    stored == null ? store.newId() : stored.id(), request, locked.get(itemId), Set.of(supplierId));
            if (wanted.equals(stored)) {
                return Outcome.UNCHANGED;
            }
            save(
                    wanted,
                    byItem.getOrDefault(itemId, List.of()),
                    Objects.requireNonNull(locked.get(itemId)).getName());
            if (wanted.preferred()) {
                // Another offer may have lost its place to this one.
                byItem.put(itemId, offers.ofItem(itemId));
            }
            return stored == null ? Outcome.CREATED : Outcome.UPDATED;
        }

        private Optional<Offer> stored(long itemId, long supplierId) {
            return byItem.getOrDefault(itemId, List.of()).stream()
                    .filter(offer -> offer.supplierId() == supplierId)
                    .findFirst();
        }
    }
}
