package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class DemandHistoryValidator {
    private final ItemDirectory items;

    /** Null for all items. */
    @Nullable
    Long checkedItem(@Nullable String itemId) {
        if (itemId == null) {
            return null;
        }
        long id = Ids.ITEM.parse(itemId);
        if (items.measuresOf(List.of(id)).isEmpty()) {
            throw Ids.ITEM.notFound(itemId).blaming("itemId", itemId);
        }
        return id;
    }
}
