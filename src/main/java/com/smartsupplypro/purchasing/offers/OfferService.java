package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes("offer.deleted")
@RequiredArgsConstructor
public class OfferService {
    private final OfferRepository offers;
    private final OfferQueries queries;
    private final OfferBatches batches;
    private final OfferValidator validator;
    private final OfferMapper mapper;
    private final SupplierDirectory suppliers;
    private final Events events;

    public OfferResponse create(@Valid OfferRequest request) {
        Set<Long> existing = suppliers.lock(List.of(Ids.SUPPLIER.parse(request.supplierId())));
        Offer offer = open(request.itemId()).create(request, existing);
        offers.flush();
        return queries.get(Ids.OFFER.format(offer.getId()));
    }

    OfferResponse update(String id, @Valid OfferRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        validator.checkSameItem(queries.get(id), request);
        Set<Long> existing = suppliers.lock(List.of(Ids.SUPPLIER.parse(request.supplierId())));
        OfferBatches.OfferBatch batch = open(request.itemId());
        OfferResponse stored = queries.get(id);
        expected.check(stored.version(), request.version(), Offer.class);
        batch.update(batch.get(stored), named.overlay(request, mapper.toRequest(stored)), existing);
        batch.write();
        return queries.get(id);
    }

    void delete(String id, ExpectedVersion expected) {
        OfferBatches.OfferBatch batch = open(queries.get(id).itemId());
        OfferResponse stored = queries.get(id);
        expected.check(stored.version());
        events.changed(
                "offer.deleted",
                id,
                stored.itemName(),
                Changes.between(mapper.toRequest(stored), null),
                List.of(stored.itemId()));
        offers.delete(batch.get(stored));
    }

    private OfferBatches.OfferBatch open(String itemId) {
        return batches.open(List.of(Ids.ITEM.parse(itemId)));
    }
}
