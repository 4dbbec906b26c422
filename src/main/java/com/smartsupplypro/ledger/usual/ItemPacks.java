package com.smartsupplypro.ledger.usual;

import com.smartsupplypro.quantity.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The packs that an item is sold to us in, which can explain a cost that is far off. */
public interface ItemPacks {
    record Pack(@Nullable String name, Quantity size) {}

    List<Pack> packsOf(long itemId);
}
