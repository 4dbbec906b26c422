package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class OfferService {
    private final Offers offers;
    private final OfferStore store;
    private final OfferEditor editor;
    private final OfferValidator validator;
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final OfferNews news;

    public OfferResponse create(@Valid OfferRequest request) {
        Set<Long> existing = suppliers.lock(List.of(Ids.SUPPLIER.parse(request.supplierId())));
        Item item = lock(request.itemId());
        Offer offer = validator.checked(store.newId(), request, item, existing);
        editor.save(
                offer,
                offers.ofItem(offer.itemId()),
                Objects.requireNonNull(item).getName());

        return offers.get(Ids.OFFER.format(offer.id()));
    }

    OfferResponse update(String id, OfferRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        String itemId = offers.get(id).itemId();
        if (!itemId.equals(request.itemId())) {
            throw InvalidRequestException.inField("itemId", Message.of("purchasing.offer.item.fixed"));
        }
        Set<Long> existing = suppliers.lock(List.of(Ids.SUPPLIER.parse(request.supplierId())));
        Item item = lock(itemId);
        OfferResponse stored = offers.get(id);
        expected.check(stored.version(), request.version(), Offer.class);
        Offer wanted =
                validator.checked(Ids.OFFER.parse(id), named.overlay(request, stored.toRequest()), item, existing);
        List<Offer> before = offers.ofItem(wanted.itemId());
        if (!before.contains(wanted)) {
            editor.save(wanted, before, stored.itemName());
        }
        return offers.get(id);
    }

    void delete(String id, ExpectedVersion expected) {
        lock(offers.get(id).itemId());
        OfferResponse stored = offers.get(id);
        expected.check(stored.version());
        news.deleted(stored);
        store.delete(Ids.OFFER.parse(id));
    }

    private @Nullable Item lock(String itemId) {
        long key = Ids.ITEM.parse(itemId);
        return items.lock(List.of(key)).get(key);
    }
}
