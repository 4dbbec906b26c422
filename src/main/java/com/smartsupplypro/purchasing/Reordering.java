package com.smartsupplypro.purchasing;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Elements;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@RequiredArgsConstructor
public class Reordering {
    private static final Map<String, Comparator<Need>> ORDERS = Map.of(
            "urgency",
            Need.BY_URGENCY,
            "itemName",
            Comparator.comparing(need -> Texts.searchable(need.itemName())),
            "supplierName",
            Comparator.comparing(need -> Texts.searchable(need.supplierName())),
            "onHand",
            Comparator.comparing(Need::onHand),
            "dailyDemand",
            Comparator.comparing(Need::sold),
            "suggestedQuantity",
            Comparator.comparing(Need::suggestedQuantity));

    private final Needs needs;
    private final OrderService orders;
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final StoreLocks locks;
    private final Snapshots snapshots;
    private final EntityManager entities;

    Page<Suggestion> suggestions(Scope scope, Paging paging) {
        return Page.cutFrom(
                        () -> snapshots.read(() -> needs.mostUrgentFirst(scope.supplier())), paging, "urgency", ORDERS)
                .map(Need::toSuggestion);
    }

    /** Drafts what is suggested for these items, or for all where there is no list. */
    @Transactional
    public List<OrderResponse> draft(@Nullable List<String> itemIds) {
        // A second click waits here, and then finds the first one's drafts on order.
        locks.acquire(StoreLocks.Name.REORDERING);
        Set<Long> chosen = Objects.<List<String>>requireNonNullElse(itemIds, List.of()).stream()
                .map(Ids.ITEM::parse)
                .collect(Collectors.toSet());
        List<Need> wanted = needs.mostUrgentFirst(null).stream()
                .filter(need -> itemIds == null || chosen.contains(need.itemId()))
                .toList();
        // All locks at once: order by order they would be taken out of turn.
        suppliers.lock(wanted.stream().map(Need::supplierId).toList());
        Set<Long> existing = items.lock(
                        itemIds == null ? wanted.stream().map(Need::itemId).toList() : chosen)
                .keySet();
        Elements.forEach("itemIds", Objects.requireNonNullElse(itemIds, List.of()), id -> {
            if (!existing.contains(Ids.ITEM.parse(id))) {
                throw Ids.ITEM.notFound(id);
            }
        });
        List<OrderResponse> drafts = new ArrayList<>();
        wanted.stream()
                .collect(Collectors.groupingBy(
                        Need::supplierId, TreeMap::new, Collectors.mapping(Reordering::lineFor, Collectors.toList())))
                .forEach((supplier, lines) -> Chunks.of(lines, LineRequest.MOST).forEach(part -> {
                    // Or each order's flush would inspect every item again.
                    entities.clear();
                    drafts.add(orders.create(
                            new OrderRequest(null, null, Ids.SUPPLIER.format(supplier), null, null, part, null)));
                }));
        return drafts;
    }

    private static LineRequest lineFor(Need need) {
        return new LineRequest(Ids.ITEM.format(need.itemId()), need.suggestedQuantity(), null);
    }
}
