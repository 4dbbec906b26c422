package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.purchasing.orders.LineRequest;
import com.smartsupplypro.purchasing.orders.OrderRequest;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.orders.OrderService;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.StoreCurrency;
import jakarta.persistence.EntityManager;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

/** Turns suggestions into drafts, one for each supplier and currency. */
@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class ReorderService {
    private final Needs needs;
    private final Supplies supplies;
    private final EntityManager entities;
    private final ReorderValidator validator;
    private final OrderService orders;
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final StoreLocks locks;
    private final StoreCurrency currency;

    private record Counterpart(long supplierId, String currency) {
        static final Comparator<Counterpart> IN_ORDER =
                Comparator.comparingLong(Counterpart::supplierId).thenComparing(Counterpart::currency);
    }

    private record Wanted(String itemId, Quantity quantity, Terms terms) {}

    public List<OrderResponse> draft(@Valid Selection selection, @Nullable BigDecimal level) {
        // A second click waits here, and then finds the first one's drafts on order.
        locks.acquire(StoreLocks.Name.REORDERING);
        Set<Long> chosen = selection.allItemIds().stream().map(Ids.ITEM::parse).collect(Collectors.toSet());
        Map<Supply, Quantity> wanted = new LinkedHashMap<>();
        needs.mostUrgentFirst(ItemKind.BOUGHT, null, level).stream()
                .filter(need -> selection.itemIds() == null
                        || chosen.contains(need.supply().itemId()))
                .forEach(need -> wanted.put(need.supply(), need.suggestedQuantity()));
        return draft(wanted, selection);
    }

    /** For what is missing of bought items, by their ids. It asks once it is its turn, and rounds up to what can be ordered. */
    public List<OrderResponse> draftMissing(Supplier<Map<Long, Quantity>> asking) {
        locks.acquire(StoreLocks.Name.REORDERING);
        Map<Long, Quantity> missing = asking.get();
        Map<Supply, Quantity> wanted = new LinkedHashMap<>();
        supplies.among(missing.keySet())
                .forEach(supply -> wanted.put(
                        supply,
                        supply.source().terms().orderable(Objects.requireNonNull(missing.get(supply.itemId())))));
        return draft(wanted, Selection.ALL);
    }

    private List<OrderResponse> draft(Map<Supply, Quantity> wanted, Selection selection) {
        RowLimit.checkWrite(wanted.size());
        Set<Long> supplierIds = wanted.keySet().stream()
                .map(supply -> supply.source().supplierId())
                .collect(Collectors.toSet());
        // All locks at once: order by order they would be taken out of turn.
        List<OrderResponse> open =
                Boolean.TRUE.equals(selection.addToDrafts()) ? orders.lockDrafts(supplierIds) : List.of();
        suppliers.lock(supplierIds);
        items.reserve(Stream.of(
                        selection.namedItems(),
                        wanted.keySet().stream().map(Supply::itemId),
                        open.stream()
                                .flatMap(order -> order.lines().stream())
                                .map(line -> Ids.ITEM.parse(line.itemId())))
                .flatMap(ids -> ids)
                .toList());
        Map<String, Quantity> own = validator.checkedQuantities(selection);
        Map<Counterpart, List<Wanted>> groups = new TreeMap<>(Counterpart.IN_ORDER);
        wanted.forEach((supply, quantity) -> {
            Supply.Source source = supply.source();
            String itemId = Ids.ITEM.format(supply.itemId());
            groups.computeIfAbsent(
                            new Counterpart(
                                    source.supplierId(),
                                    currency.orOwn(source.terms().currency())),
                            first -> new ArrayList<>())
                    .add(new Wanted(itemId, own.getOrDefault(itemId, quantity), source.terms()));
        });
        Map<Counterpart, OrderResponse> drafts = open.stream()
                .collect(Collectors.toMap(
                        order -> new Counterpart(Ids.SUPPLIER.parse(order.supplierId()), order.currency()),
                        order -> order,
                        (one, other) -> other));
        return groups.entrySet().stream()
                .flatMap(group -> store(group.getKey(), group.getValue(), drafts.get(group.getKey())).stream())
                .toList();
    }

    private List<OrderResponse> store(Counterpart to, List<Wanted> wanted, @Nullable OrderResponse draft) {
        List<OrderResponse> stored = new ArrayList<>();
        for (List<LineRequest> lines :
                Chunks.of(merged(draft == null ? List.of() : draft.lines(), wanted), LineRequest.MOST)) {
            // Or each order's flush would inspect every item again.
            entities.flush();
            entities.clear();
            OrderRequest request = new OrderRequest(
                    null, null, Ids.SUPPLIER.format(to.supplierId()), null, null, lines, null, to.currency(), null);
            stored.add(
                    draft != null && stored.isEmpty()
                            ? orders.update(draft.id(), request, new NamedFields(Set.of("lines")), ExpectedVersion.ANY)
                            : orders.create(request));
        }
        return stored;
    }

    /** A line that grows gets its new price break, unless its cost was somebody's own. */
    private static List<LineRequest> merged(List<OrderResponse.LineResponse> drafted, List<Wanted> wanted) {
        Map<String, LineRequest> lines = new LinkedHashMap<>();
        Set<String> own = drafted.stream()
                .filter(OrderResponse.LineResponse::costGiven)
                .map(OrderResponse.LineResponse::itemId)
                .collect(Collectors.toSet());
        drafted.forEach(
                line -> lines.put(line.itemId(), new LineRequest(line.itemId(), line.quantity(), line.unitCost())));
        wanted.forEach(more -> lines.merge(
                more.itemId(),
                new LineRequest(more.itemId(), more.quantity(), null),
                (line, added) -> new LineRequest(
                        line.itemId(),
                        line.quantity().plus(added.quantity()).atMost(Quantity.MOST),
                        own.contains(line.itemId())
                                        && more.terms().costAt(line.quantity()).compareTo(line.unitCost()) != 0
                                ? line.unitCost()
                                : null)));
        return List.copyOf(lines.values());
    }
}
