package com.smartsupplypro.selling.margins;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class Margins {
    private static final Map<String, Comparator<Margin>> ORDERS = Map.of(
            "name",
                    Comparator.comparing(
                            row -> row.name() == null ? null : Texts.searchable(row.name()),
                            Comparator.nullsLast(Comparator.naturalOrder())),
            "soldQty", Comparator.comparing(Margin::soldQty),
            "revenue", Comparator.comparing(Margin::revenue),
            "cost", Comparator.comparing(Margin::cost),
            "margin", Comparator.comparing(Margin::margin),
            "unpricedCost", Comparator.comparing(Margin::unpricedCost));

    private final Totals totals;
    private final SalesSums sums;
    private final DailyEarnings days;
    private final MergedItems merges;
    private final ItemDirectory items;
    private final BusinessCalendar calendar;

    public enum MarginBy {
        ITEM,
        CATEGORY,
        CUSTOMER,
        MONTH
    }

    public record MarginGrouping(
            @Schema(description = "By item, if absent") @Nullable
            MarginBy by) {
        public MarginBy orItem() {
            return Objects.requireNonNullElse(by, MarginBy.ITEM);
        }
    }

    public record Margin(
            @Schema(description = "An item's id, a month as 2026-03, or a name. Null without a category or a customer.")
            @Nullable
            String key,

            @Nullable String name,
            Quantity soldQty,
            BigDecimal revenue,

            @Schema(description = "Of the sales with a price")
            BigDecimal cost,

            BigDecimal margin,

            @Schema(description = "Of the sales without a price, and of what was used up")
            BigDecimal unpricedCost,

            @Schema(description = "Of an item, as is the unit") @Nullable
            String sku,

            @Nullable String unit) {
        static Margin of(String key, Earnings sum, ItemDirectory.@Nullable Label item) {
            String shown = key.isEmpty() ? null : key;
            return new Margin(
                    shown,
                    item == null ? shown : item.name(),
                    sum.soldQty(),
                    sum.revenue(),
                    sum.cost(),
                    sum.margin(),
                    sum.unpricedCost(),
                    item == null ? null : item.sku(),
                    item == null ? null : item.unit());
        }
    }

    record MarginPage(
            List<Margin> content,
            int number,
            int size,
            long totalElements,
            long totalPages,
            @Schema(description = "Of all pages") Earnings totals) {}

    public record AllMargins(List<Margin> rows, Earnings totals) {}

    MarginPage page(FiscalPeriod period, MarginGrouping grouping, Paging paging) {
        AllMargins all = all(period, grouping);
        Page<Margin> page =
                Page.cutFrom(all::rows, paging, grouping.orItem() == MarginBy.MONTH ? "name" : "margin,desc", ORDERS);
        return new MarginPage(
                page.content(), page.number(), page.size(), page.totalElements(), page.totalPages(), all.totals());
    }

    /** Months in their order, and all else with the best first. */
    public AllMargins all(FiscalPeriod period, MarginGrouping grouping) {
        Interval interval = period.interval(calendar);
        return totals.read(() -> {
            Map<String, Earnings> groups = switch (grouping.orItem()) {
                case ITEM -> byItem(interval);
                case CUSTOMER -> byName(sums.byCustomer(interval).entrySet().stream(), Texts::key);
                case CATEGORY ->
                    byName(
                            days.within(interval).values().stream().flatMap(day -> day.entrySet().stream()),
                            Texts::searchable);
                case MONTH ->
                    days.within(interval).entrySet().stream()
                            .collect(Collectors.toMap(
                                    day -> YearMonth.from(day.getKey()).toString(),
                                    day -> sumOf(day.getValue()),
                                    Earnings::plus,
                                    TreeMap::new));
            };
            groups.values().removeIf(Earnings.NONE::equals);
            Map<Long, ItemDirectory.Label> labels = grouping.orItem() == MarginBy.ITEM
                    ? items.labelsOf(
                            groups.keySet().stream().map(Ids.ITEM::parse).toList())
                    : Map.of();
            Stream<Margin> rows = groups.entrySet().stream()
                    .map(group ->
                            Margin.of(group.getKey(), group.getValue(), labels.get(Ids.ITEM.parse(group.getKey()))));
            return new AllMargins(
                    (grouping.orItem() == MarginBy.MONTH
                                    ? rows
                                    : rows.sorted(
                                            Comparator.comparing(Margin::margin).reversed()))
                            .toList(),
                    sumOf(groups));
        });
    }

    /** What a merged item has sold counts for its survivor. */
    private Map<String, Earnings> byItem(Interval interval) {
        Map<Long, Long> survivors = merges.all();
        return sums.byItem(interval).entrySet().stream()
                .collect(Collectors.toMap(
                        item -> Ids.ITEM.format(survivors.getOrDefault(item.getKey(), item.getKey())),
                        Map.Entry::getValue,
                        Earnings::plus,
                        TreeMap::new));
    }

    /** Names that differ only in their spelling are one, under the first of them in the alphabet. */
    private static Map<String, Earnings> byName(
            Stream<Map.Entry<String, Earnings>> sums, UnaryOperator<String> identity) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Earnings> groups = new TreeMap<>();
        sums.collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Earnings::plus, TreeMap::new))
                .forEach((name, sum) -> groups.merge(
                        spellings.computeIfAbsent(identity.apply(name), first -> name), sum, Earnings::plus));
        return groups;
    }

    private static Earnings sumOf(Map<String, Earnings> groups) {
        return groups.values().stream().reduce(Earnings.NONE, Earnings::plus);
    }
}
