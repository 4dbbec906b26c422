package com.smartsupplypro.inventory.books;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Loads items with their rows locked. Deleted ones count as absent. */
@Component
@RequiredArgsConstructor
public class ItemLocks {
    private final ItemRepository items;
    private final HeldRows rows;

    public Optional<StockedItem> lock(long id) {
        return Optional.ofNullable(lockAll(List.of(id)).get(id));
    }

    public StockedItem lock(String id) {
        return lock(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    /** In id order, so that two writers who want the same items cannot wait for each other. */
    public Map<Long, StockedItem> lockAll(Collection<Long> ids) {
        return rows.lock("item", ids, () -> items.lockAll(ids));
    }
}
