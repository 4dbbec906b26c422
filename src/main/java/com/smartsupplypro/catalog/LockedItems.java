package com.smartsupplypro.catalog;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Texts;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;

/** The items that a request names, with their rows locked. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class LockedItems {
    private final Holders bySku;
    private final Map<Long, Item> locked;

    /** Empty for a deleted item. */
    public Optional<Item> find(long id) {
        return Optional.ofNullable(locked.get(id));
    }

    public Item get(NamesItem.Reference reference) {
        Item item = locked.get(reference.idAmong(bySku));
        String sku = reference.sku();
        if (item == null) {
            throw notFound(reference);
        }
        if (sku != null && !Texts.key(sku).equals(item.getSkuKey()) && !item.hasFurtherCode(sku)) {
            throw InvalidRequestException.inField("sku", Message.of("stock.movement.sku.mismatch"));
        }
        return item;
    }

    /** The item must have the decimals of the quantity in this field. */
    public Item get(NamesItem.Reference reference, String field, Quantity quantity) {
        Item item = get(reference);
        item.checkDecimals(field, quantity);
        return item;
    }

    public Set<Long> ids() {
        return locked.keySet();
    }

    public Balance stock() {
        return Item.sum(locked.values().stream());
    }

    public static String fieldOf(NamesItem.Reference reference) {
        return reference.itemId() == null ? "sku" : "itemId";
    }

    static DomainException notFound(NamesItem.Reference reference) {
        String given = Objects.requireNonNullElse(reference.itemId(), String.valueOf(reference.sku()));
        return Ids.ITEM.notFound(given).blaming(fieldOf(reference), given);
    }
}
