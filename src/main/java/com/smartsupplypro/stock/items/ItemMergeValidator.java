package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.BusinessStateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class ItemMergeValidator {

    void check(Item duplicate, Item survivor) {
        if (!UnitNames.same(duplicate.getUnit(), survivor.getUnit())) {
            throw new BusinessStateException(
                    "inventory.merge.unit",
                    duplicate.getName(),
                    UnitNames.shown(duplicate.getUnit()),
                    survivor.getName(),
                    UnitNames.shown(survivor.getUnit()));
        } else if (duplicate.getTracking() != survivor.getTracking()) {
            throw new BusinessStateException("inventory.merge.tracking", duplicate.getName(), survivor.getName());
        } else if (duplicate.isKit() != survivor.isKit()) {
            throw new BusinessStateException(
                    "inventory.merge.kit", (duplicate.isKit() ? duplicate : survivor).getName());
        }
    }

    /** The survivor's further codes, with all that the duplicate was found by. */
    List<ItemCode> checkedCodes(Item duplicate, Item survivor) {
        List<ItemCode> codes = new ArrayList<>(survivor.furtherCodes());
        Stream.concat(
                        Stream.of(duplicate.getSku(), duplicate.getBarcode())
                                .filter(Objects::nonNull)
                                .map(code -> new ItemCode(code, null)),
                        duplicate.furtherCodes().stream())
                .filter(code -> !code.means(survivor.getSku()) && !code.means(survivor.getBarcode()))
                .forEachOrdered(code -> {
                    if (codes.stream().noneMatch(known -> known.means(code.code()) || code.means(known.code()))) {
                        codes.add(code);
                    }
                });
        if (codes.size() > ItemCode.MOST) {
            throw new BusinessStateException("inventory.merge.codes", codes.size(), ItemCode.MOST);
        }
        return codes;
    }
}
