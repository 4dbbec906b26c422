package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Loads items with their rows locked. Deleted ones count as absent. */
@Component
@RequiredArgsConstructor
public class ItemLocks {
    private final ItemRepository items;
    private final ItemDirectory directory;
    private final HeldRows rows;

    public Optional<Item> lock(long id) {
        return Optional.ofNullable(lockAll(List.of(id)).get(id));
    }

    public Item lock(String id) {
        return lock(Ids.ITEM.parse(id)).orElseThrow(() -> Ids.ITEM.notFound(id));
    }

    /** In id order, so that two writers who want the same items cannot wait for each other. */
    public Map<Long, Item> lockAll(Collection<Long> ids) {
        // Hibernate keeps the plan of a query for one id, but makes that of a list anew.
        return rows
                .lockAll(
                        "item",
                        ids,
                        chunk -> chunk.size() == 1
                                ? items.findLockedByDeletedFalseAndId(chunk.get(0))
                                : items.findLockedByDeletedFalseAndIdInOrderById(chunk))
                .stream()
                .collect(Collectors.toMap(Item::getId, item -> item));
    }

    public LockedItems lockNamed(List<? extends NamesItem.Reference> references) {
        return lockNamed(references, List.of());
    }

    /** All at once, and so in order. */
    public LockedItems lockNamed(List<? extends NamesItem.Reference> references, Collection<Long> furtherIds) {
        Holders bySku = directory.bySku(references);
        return new LockedItems(
                bySku,
                lockAll(Stream.concat(references.stream().map(item -> item.idAmong(bySku)), furtherIds.stream())
                        .toList()));
    }
}
