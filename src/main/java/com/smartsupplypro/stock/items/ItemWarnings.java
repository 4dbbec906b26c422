package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.ledger.usual.UsualFigures;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.validation.Warnings;
import java.math.BigDecimal;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What looks like a mistake in a new or changed item. */
@Component
@RequiredArgsConstructor
class ItemWarnings {
    private final Warnings warnings;
    private final UsualFigures usual;
    private final SimilarNames similar;

    /** {@code former} is null for a new item. An import asks for all of its names at once instead. */
    void checkName(String name, @Nullable String former) {
        similar.warnOf("item", name, former);
    }

    void checkUpdate(Item item, ItemRequest wanted) {
        BigDecimal price = wanted.unitCost();
        if (price != null && price.compareTo(item.unitPrice()) != 0) {
            usual.ofPrice(item, price, "price").ifPresent(warnings::raise);
        }
        if (item.getEntryCount() > 0
                && warnings.wants(Warning.Kind.UNIT_CHANGED)
                && !UnitNames.same(item.getUnit(), wanted.unit())) {
            warnings.raise(Warning.Kind.UNIT_CHANGED.in(
                    "unit",
                    "warning.unit.changed",
                    item.getName(),
                    item.getEntryCount(),
                    UnitNames.shown(item.getUnit()),
                    UnitNames.shown(wanted.unit())));
        }
    }
}
