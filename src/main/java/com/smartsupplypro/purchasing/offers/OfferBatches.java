package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.web.StoreCurrency;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes offers, one for the API or thousands for an import, with the same rules and few queries. */
@Component
@Publishes({"offer.created", "offer.updated"})
@RequiredArgsConstructor
public class OfferBatches {
    private final OfferRepository offers;
    private final OfferValidator validator;
    private final OfferMapper mapper;
    private final ItemLocks items;
    private final StoreCurrency currency;
    private final Events events;

    /** Locks the items. The suppliers must be locked already. */
    @Transactional(propagation = Propagation.MANDATORY)
    public OfferBatch open(Collection<Long> itemIds) {
        return new OfferBatch(
                items.lockAll(itemIds),
                Chunks.forLookup(itemIds).stream()
                        .flatMap(ids -> offers.findOfItems(ids).stream())
                        .collect(Collectors.groupingBy(
                                Offer::getItemId, HashMap::new, Collectors.toCollection(ArrayList::new))));
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class OfferBatch {
        private final Map<Long, Item> locked;
        private final Map<Long, List<Offer>> byItem;

        /** What is stored for the item and the supplier, as a request that would leave it so. */
        public Optional<OfferRequest> find(long itemId, long supplierId) {
            return stored(itemId, supplierId).map(offer -> mapper.toRequest(offer, currency));
        }

        /** Creates or changes the offer of the request's item and supplier. Empty for a new one. */
        public Optional<Changes> put(OfferRequest request) {
            long supplierId = Ids.SUPPLIER.parse(request.supplierId());
            Optional<Offer> stored = stored(Ids.ITEM.parse(request.itemId()), supplierId);
            if (stored.isEmpty()) {
                create(request, Set.of(supplierId));
            }
            return stored.map(offer -> update(offer, request, Set.of(supplierId)));
        }

        public String nameOf(long itemId) {
            return Objects.requireNonNull(locked.get(itemId)).getName();
        }

        public void write() {
            offers.flush();
        }

        Offer get(OfferResponse shown) {
            return stored(Ids.ITEM.parse(shown.itemId()), Ids.SUPPLIER.parse(shown.supplierId()))
                    .orElseThrow(() -> Ids.OFFER.notFound(shown.id()));
        }

        Offer create(OfferRequest request, Set<Long> suppliers) {
            long itemId = Ids.ITEM.parse(request.itemId());
            Offer offer = offers.save(new Offer(
                    itemId, validator.checked(request, locked.get(itemId), suppliers, othersOf(itemId, null))));
            byItem.computeIfAbsent(itemId, first -> new ArrayList<>()).add(offer);
            validator.warnOfCost(Objects.requireNonNull(locked.get(itemId)), offer.getTerms(), null);
            announce("offer.created", offer, null);
            return offer;
        }

        Changes update(Offer offer, OfferRequest request, Set<Long> suppliers) {
            Quote quote = validator.checked(
                    request, locked.get(offer.getItemId()), suppliers, othersOf(offer.getItemId(), offer));
            OfferRequest before = mapper.toRequest(offer, currency);
            Changes changes = Changes.between(before, mapper.toRequest(new Offer(offer.getItemId(), quote), currency));
            if (changes.any()) {
                validator.warnOfCost(
                        Objects.requireNonNull(locked.get(offer.getItemId())), quote.terms(), offer.getTerms());
                offer.describe(quote);
                announce("offer.updated", offer, before);
            }
            return changes;
        }

        /** A preferred offer takes that place from another. */
        private void announce(String type, Offer offer, @Nullable OfferRequest before) {
            for (Offer other : othersOf(offer.getItemId(), offer)) {
                if (offer.isPreferred() && other.isPreferred()) {
                    other.stopPreferring();
                    publish("offer.updated", other, new Changes().with("preferred", true, false));
                }
            }
            publish(type, offer, Changes.between(before, mapper.toRequest(offer, currency)));
        }

        private void publish(String type, Offer offer, Changes changes) {
            Item item = Objects.requireNonNull(locked.get(offer.getItemId()));
            events.changed(
                    type,
                    Ids.OFFER.format(offer.getId()),
                    item.getName(),
                    changes,
                    List.of(Ids.ITEM.format(item.getId())));
        }

        private List<Offer> othersOf(long itemId, @Nullable Offer own) {
            return byItem.getOrDefault(itemId, List.of()).stream()
                    .filter(offer -> !offer.equals(own))
                    .toList();
        }

        private Optional<Offer> stored(long itemId, long supplierId) {
            return othersOf(itemId, null).stream()
                    .filter(offer -> offer.getSupplierId() == supplierId)
                    .findFirst();
        }
    }
}
