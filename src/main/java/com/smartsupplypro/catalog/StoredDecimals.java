package com.smartsupplypro.catalog;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.web.ItemDecimals;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads without a lock, so the books check each quantity once more. */
@Component
@RequiredArgsConstructor
class StoredDecimals implements ItemDecimals {

    private final ItemDirectory directory;

    @Override
    public OptionalInt of(Object record, @Nullable String idInPath) {
        if (record instanceof ItemRequest item) {
            // An upsert names its items by SKU.
            long id = idInPath == null
                    ? directory.lookup().byCode(Stream.of(item.sku())).idOf(item.sku())
                    : Ids.ITEM.parse(idInPath);
            return OptionalInt.of(Math.max(Objects.requireNonNull(item.decimals()), directory.decimalsOf(id)));
        }
        if (record instanceof MayHaveDecimals) {
            return OptionalInt.of(Quantity.DECIMALS);
        }
        if (record instanceof NamesItem.Reference item) {
            if (item.unit() != null) {
                // Half a pack may be whole units.
                return OptionalInt.of(Quantity.DECIMALS);
            }
            return OptionalInt.of(directory.decimalsOf(item.idAmong(directory.bySku(List.of(item)))));
        }
        return OptionalInt.empty();
    }
}
