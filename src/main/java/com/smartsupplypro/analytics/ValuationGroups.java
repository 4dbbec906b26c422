package com.smartsupplypro.analytics;

import com.smartsupplypro.quantity.Cents;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.history.StockList;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The valuation of a day, summed by the items' present category or main supplier, or by where the stock lay. */
@Component
@RequiredArgsConstructor
public class ValuationGroups {
    private final Valuation valuation;
    private final StockList stock;
    private final SupplierDirectory suppliers;
    private final Snapshots snapshots;

    public enum GroupBy {
        CATEGORY,
        SUPPLIER,
        LOCATION
    }

    public record ValuationGrouping(@NotNull GroupBy by) {}

    public record ValuationGroup(
            @Schema(description = "Null for the items without one") @Nullable
            String name,

            Quantity quantity,
            BigDecimal stockValue) {
        ValuationGroup plus(ValuationGroup other) {
            return new ValuationGroup(name, quantity.plus(other.quantity), stockValue.add(other.stockValue));
        }
    }

    /** By name, and the group without one last. */
    public List<ValuationGroup> of(LocalDate day, ValuationGrouping grouping, Scope scope) {
        Stream<ValuationGroup> parts = snapshots
                .read(() -> {
                    List<Valuation.ItemValue> items = valuation.of(new Valuation.AsOf(day), scope);
                    Map<Long, Optional<String>> names = new HashMap<>();
                    return switch (grouping.by()) {
                        case CATEGORY -> whole(items, Valuation.ItemValue::category);
                        case SUPPLIER ->
                            whole(
                                    items,
                                    item -> item.supplierId() == null
                                            ? null
                                            : names.computeIfAbsent(item.supplierId(), suppliers::nameOf)
                                                    .orElse(null));
                        case LOCATION -> byLocation(items, day);
                    };
                })
                .stream();
        Map<@Nullable String, ValuationGroup> groups = new TreeMap<>(Comparator.nullsLast(Comparator.naturalOrder()));
        Function<String, String> key =
                grouping.by() == GroupBy.CATEGORY ? Texts::searchable : name -> Texts.searchable(name) + "\0" + name;
        parts.forEach(
                part -> groups.merge(part.name() == null ? null : key.apply(part.name()), part, ValuationGroup::plus));
        return List.copyOf(groups.values());
    }

    private static List<ValuationGroup> whole(
            List<Valuation.ItemValue> items, Function<Valuation.ItemValue, @Nullable String> name) {
        return items.stream()
                .map(item -> new ValuationGroup(name.apply(item), item.quantity(), item.stockValue()))
                .toList();
    }

    private List<ValuationGroup> byLocation(List<Valuation.ItemValue> items, LocalDate day) {
        Map<String, Map<String, Quantity>> places = new HashMap<>();
        stock.forEach(
                new StockList.StockFilter(null, null, null, null, day),
                row -> places.computeIfAbsent(row.itemId(), first -> new TreeMap<>())
                        .merge(row.locationPath(), row.quantity(), Quantity::plus));
        List<ValuationGroup> parts = new ArrayList<>();
        for (Valuation.ItemValue item : items) {
            Map<String, Quantity> lying = Objects.requireNonNull(places.get(item.itemId()));
            Iterator<BigDecimal> shares = Cents.spread(
                            item.stockValue(),
                            lying.values().stream().map(Quantity::toDecimal).toList())
                    .iterator();
            lying.forEach((path, quantity) -> parts.add(new ValuationGroup(path, quantity, shares.next())));
        }
        return parts;
    }
}
