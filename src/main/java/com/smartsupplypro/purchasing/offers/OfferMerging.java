package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.supplier.SupplierMerging;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Lets offers follow a merge. Where the survivor has one of its own, that wins. */
@Component
@RequiredArgsConstructor
class OfferMerging implements ItemMerging, SupplierMerging {
    private final OfferRepository offers;
    private final ItemDirectory items;
    private final HeldRows rows;
    private final Events events;

    @Override
    public void merge(Item duplicate, Item survivor) {
        List<Offer> own = offers.findOfItems(List.of(survivor.getId()));
        for (Offer offer : offers.findOfItems(List.of(duplicate.getId()))) {
            if (own.stream().noneMatch(other -> other.getSupplierId() == offer.getSupplierId())) {
                boolean preferred = offer.isPreferred();
                if (own.stream().anyMatch(Offer::isPreferred)) {
                    offer.stopPreferring();
                }
                offer.moveTo(survivor.getId(), offer.getSupplierId());
                publish(
                        offer,
                        survivor.getName(),
                        new Changes()
                                .with("itemId", Ids.ITEM.format(duplicate.getId()), Ids.ITEM.format(survivor.getId()))
                                .with("preferred", preferred, offer.isPreferred()));
            }
        }
    }

    @Override
    public void mergeSupplier(long duplicateId, long survivorId) {
        List<Long> itemIds = offers.findItemIdsOf(duplicateId);
        rows.lockFurther("item", itemIds);
        Set<Long> offered = new HashSet<>(offers.findItemIdsOf(survivorId));
        Map<Long, ItemDirectory.Label> labels = items.labelsOf(itemIds);
        for (Offer offer : offers.findBySupplierId(duplicateId)) {
            if (!offered.contains(offer.getItemId())) {
                offer.moveTo(offer.getItemId(), survivorId);
                publish(
                        offer,
                        Objects.requireNonNull(labels.get(offer.getItemId())).name(),
                        new Changes()
                                .with("supplierId", Ids.SUPPLIER.format(duplicateId), Ids.SUPPLIER.format(survivorId)));
            }
        }
        offers.flush();
    }

    private void publish(Offer offer, String itemName, Changes changes) {
        events.changed(
                "offer.updated",
                Ids.OFFER.format(offer.getId()),
                itemName,
                changes,
                List.of(Ids.ITEM.format(offer.getItemId())));
    }
}
