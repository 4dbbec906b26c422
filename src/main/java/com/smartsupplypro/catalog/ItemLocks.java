package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.TransactionValues;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.storage.locks.HeldRows;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Loads items with their rows locked, in id order. Deleted ones count as absent. */
@Component
@RequiredArgsConstructor
public class ItemLocks {
    private final ItemRepository items;
    private final ItemDirectory directory;
    private final HeldRows rows;

    /** As entities, which can be edited. */
    public Map<Long, Item> lockAll(Collection<Long> ids) {
        return lock(ids, items::findLockedByDeletedFalseAndIdInOrderById);
    }

    /** For the lines of one document. Nothing but the ledger may change the item. */
    public Optional<Item> lockForBooking(long id) {
        return Optional.ofNullable(lockForBooking(List.of(id)).get(id));
    }

    public LockedItems lockNamed(List<? extends NamesItem.Reference> references) {
        return lockNamed(references, List.of());
    }

    /** For the lines of one document. All at once, and so in order. */
    public LockedItems lockNamed(List<? extends NamesItem.Reference> references, Collection<Long> furtherIds) {
        Holders bySku = directory.bySku(references);
        return new LockedItems(
                bySku,
                lockForBooking(Stream.concat(references.stream().map(item -> item.idAmong(bySku)), furtherIds.stream())
                        .toList()));
    }

    /** For the lines of one document. */
    public Map<Long, Item> lockEvenIfDeleted(Collection<Long> ids) {
        lockForBooking(List.copyOf(ids));
        return lockFurther(ids);
    }

    /** The items that a document turns out to need beside those locked last, deleted ones too. None is ever loaded twice. */
    public Map<Long, Item> lockFurther(Collection<Long> ids) {
        Map<Long, Item> held =
                Objects.requireNonNull(TransactionValues.get(this, Held.class)).byId();
        List<Long> missing = ids.stream().filter(id -> !held.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            rows.lockFurther("item", missing);
            Function<List<Long>, List<Item>> query =
                    items.mayBypassEntities() ? items::readForBooking : items::findByIdIn;
            Chunks.forLookup(missing)
                    .forEach(chunk -> query.apply(chunk).forEach(item -> held.put(item.getId(), item)));
        }
        return ids.stream()
                .distinct()
                .filter(held::containsKey)
                .collect(Collectors.toMap(id -> id, id -> Objects.requireNonNull(held.get(id))));
    }

    private record Held(Map<Long, Item> byId) {}

    private Map<Long, Item> lockForBooking(List<Long> ids) {
        return items.mayBypassEntities() ? lock(ids, items::lockForBooking) : lockAll(ids);
    }

    private Map<Long, Item> lock(Collection<Long> ids, Function<List<Long>, List<Item>> query) {
        Map<Long, Item> locked =
                rows.lockAll("item", ids, query).stream().collect(Collectors.toMap(Item::getId, item -> item));
        TransactionValues.put(this, new Held(new HashMap<>(locked)));
        return locked;
    }
}
