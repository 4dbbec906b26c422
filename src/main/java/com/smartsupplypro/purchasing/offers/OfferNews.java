package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
@Publishes({"offer.created", "offer.updated", "offer.deleted"})
class OfferNews {
    private final Events events;

    /** {@code before} has all offers that the item had, since one of them may lose its place as the preferred one. */
    void stored(Offer offer, List<Offer> before, String itemName) {
        OfferRequest former = before.stream()
                .filter(other -> other.id() == offer.id())
                .findFirst()
                .map(Offer::toRequest)
                .orElse(null);
        before.stream()
                .filter(other -> offer.preferred() && other.preferred() && other.id() != offer.id())
                .forEach(other ->
                        publish("offer.updated", other, itemName, new Changes().with("preferred", true, false)));
        publish(
                former == null ? "offer.created" : "offer.updated",
                offer,
                itemName,
                Changes.between(former, offer.toRequest()));
    }

    void deleted(OfferResponse offer) {
        events.changed(
                "offer.deleted",
                offer.id(),
                offer.itemName(),
                Changes.between(offer.toRequest(), null),
                List.of(offer.itemId()));
    }

    private void publish(String type, Offer offer, String itemName, Changes changes) {
        events.changed(type, Ids.OFFER.format(offer.id()), itemName, changes, List.of(Ids.ITEM.format(offer.itemId())));
    }
}
