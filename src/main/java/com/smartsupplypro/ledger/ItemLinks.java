package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.entries.BuildStore;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.time.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;

/** The items that a change of some may reach through builds and merges. Each is locked before its own links are read, so none is added meanwhile. */
final class ItemLinks {
    private final Map<Long, Item> reached = new HashMap<>();
    private final Map<Long, List<Long>> products = new HashMap<>();
    private final Map<Long, Long> survivors = new HashMap<>();
    private final Set<Long> linked = new HashSet<>();

    ItemLinks(BuildStore builds, MergedItems merges, ItemLocks locks, Map<Long, ItemEdits> edited) {
        Instant since = edited.values().stream()
                .map(ItemEdits::start)
                .reduce(Position.LAST, ObjectUtils::min)
                .time();
        for (Set<Long> level = edited.keySet(); !level.isEmpty(); ) {
            Set<Long> next = new HashSet<>();
            for (BuildStore.Link link : builds.linksFrom(level, since)) {
                products.computeIfAbsent(link.from(), first -> new ArrayList<>())
                        .add(link.to());
                next.addAll(List.of(link.from(), link.to()));
            }
            merges.around(level).forEach((id, survivor) -> {
                survivors.put(id, survivor);
                next.addAll(List.of(id, survivor));
            });
            linked.addAll(next);
            RowLimit.checkWrite(linked.size());
            next.removeIf(id -> edited.containsKey(id) || reached.containsKey(id));
            if (!next.isEmpty()) {
                reached.putAll(locks.lockFurther(next));
            }
            level = next;
        }
    }

    /** Without the edited ones. */
    Map<Long, Item> reached() {
        return reached;
    }

    boolean isLinked(long itemId) {
        return linked.contains(itemId);
    }

    List<Long> madeFrom(long itemId) {
        return products.getOrDefault(itemId, List.of());
    }

    long survivorOf(long itemId) {
        return survivors.getOrDefault(itemId, itemId);
    }
}
