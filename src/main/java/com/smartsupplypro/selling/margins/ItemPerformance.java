package com.smartsupplypro.selling.margins;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.analytics.Valuation;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.MergedItems;
import com.smartsupplypro.ledger.history.Arrivals;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.Builder;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How fast each item's stock has turned over. A merged item counts for its survivor. */
@Component
@RequiredArgsConstructor
public class ItemPerformance {
    private static final int CURVE_POINTS = 100;
    private static final Map<String, Comparator<ItemTurnover>> ORDERS = Map.of(
            "itemName", Comparator.comparing(row -> Texts.searchable(row.itemName())),
            "outQty", Comparator.comparing(ItemTurnover::outQty),
            "outCost", Comparator.comparing(ItemTurnover::outCost),
            "averageStockValue", Comparator.comparing(ItemTurnover::averageStockValue),
            "turnover", Comparator.comparing(ItemTurnover::turnover, Comparator.nullsFirst(Comparator.naturalOrder())),
            "daysOfStock",
                    Comparator.comparing(ItemTurnover::daysOfStock, Comparator.nullsLast(Comparator.naturalOrder())),
            "stockValue", Comparator.comparing(ItemTurnover::stockValue));

    private final ItemFlows flows;
    private final Valuation valuation;
    private final Arrivals arrivals;
    private final MergedItems merges;
    private final ItemDirectory items;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;

    public enum Abc {
        A,
        B,
        C
    }

    public record IdleFilter(
            @Schema(description = "Only stock that has not gone out for so many days, or ever")
            @Min(value = 0, message = "{validation.number.min}")
            @Max(value = 36_500, message = "{validation.number.max}")
            @Nullable
            Integer idleDays,

            @Schema(description = "With idleDays, leaves out the items that had no stock when those days began")
            @Nullable
            Boolean exceptNew) {}

    @Builder(toBuilder = true, access = AccessLevel.PRIVATE)
    public record ItemTurnover(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            Quantity outQty,
            BigDecimal outCost,

            @Schema(description = "Of the days' end values") BigDecimal averageStockValue,

            @Schema(description = "outCost by the average, for these days. Null without an average.") @Nullable
            BigDecimal turnover,

            @Schema(description = "For how many days the average lasts. Null if nothing went out.") @Nullable
            BigDecimal daysOfStock,

            Abc abc,
            @Nullable Instant lastOutAt,
            @Nullable Instant lastInAt,

            @Schema(description = "At the end of the last day, as is the value")
            Quantity quantity,

            BigDecimal stockValue,
            boolean active) {}

    /** So many items, the best first, make up this much of what went out. */
    record AbcPoint(int items, BigDecimal outCost, Abc abc) {}

    record ItemTurnoverPage(
            List<ItemTurnover> content,
            int number,
            int size,
            long totalElements,
            long totalPages,

            @Schema(description = "The stock value of all pages")
            BigDecimal totalValue,

            @Schema(description = "Of all items, whatever the filter, with the last of each class")
            List<AbcPoint> curve) {}

    ItemTurnoverPage page(FiscalPeriod period, Scope scope, IdleFilter filter, Paging paging) {
        return snapshots.read(() -> {
            List<ItemTurnover> ranked = ranked(period, scope);
            List<ItemTurnover> kept = idle(ranked, period, filter);
            Page<ItemTurnover> page = Page.cutFrom(
                    () -> kept, paging, filter.idleDays() == null ? "outCost,desc" : "stockValue,desc", ORDERS);
            return new ItemTurnoverPage(
                    dated(page.content(), period),
                    page.number(),
                    page.size(),
                    page.totalElements(),
                    page.totalPages(),
                    kept.stream().map(ItemTurnover::stockValue).reduce(Balance.NO_VALUE, BigDecimal::add),
                    curveOf(ranked));
        });
    }

    /** The best first. */
    public List<ItemTurnover> all(FiscalPeriod period, Scope scope, IdleFilter filter) {
        return snapshots.read(() -> dated(idle(ranked(period, scope), period, filter), period));
    }

    private List<ItemTurnover> ranked(FiscalPeriod period, Scope scope) {
        Map<Long, Long> survivors = merges.all();
        Map<Long, ItemFlows.ItemFlow> moved = new TreeMap<>();
        flows.between(period.from(), period.to())
                .forEach((id, flow) -> moved.merge(survivors.getOrDefault(id, id), flow, ItemFlows.ItemFlow::plus));
        Map<Long, Balance> ending = new HashMap<>();
        for (Valuation.ItemValue item : valuation.of(new Valuation.AsOf(period.to()), new Scope(null))) {
            long id = survivors.getOrDefault(Ids.ITEM.parse(item.itemId()), Ids.ITEM.parse(item.itemId()));
            ending.merge(id, new Balance(item.quantity(), item.stockValue()), Balance::plus);
            moved.putIfAbsent(id, ItemFlows.ItemFlow.NONE);
        }
        if (scope.supplier() != null) {
            moved.keySet().retainAll(Set.copyOf(items.ofSupplier(scope.supplier())));
        }
        moved.entrySet()
                .removeIf(each ->
                        !ending.containsKey(each.getKey()) && each.getValue().equals(ItemFlows.ItemFlow.NONE));
        Map<Long, ItemDirectory.Label> labels = items.labelsOf(moved.keySet());
        BigDecimal days = BigDecimal.valueOf(ChronoUnit.DAYS.between(period.from(), period.to()) + 1);
        BigDecimal whole =
                moved.values().stream().map(flow -> flow.out().value()).reduce(Balance.NO_VALUE, BigDecimal::add);
        BigDecimal before = Balance.NO_VALUE;
        List<ItemTurnover> rows = new ArrayList<>();
        for (Map.Entry<Long, ItemFlows.ItemFlow> each : moved.entrySet().stream()
                .sorted(Comparator.comparing(
                        item -> item.getValue().out().value().negate()))
                .toList()) {
            ItemDirectory.Label label = Objects.requireNonNull(labels.get(each.getKey()));
            Balance out = each.getValue().out();
            Balance stock = ending.getOrDefault(each.getKey(), Balance.NOTHING);
            BigDecimal valueDays =
                    stock.value().multiply(days).subtract(each.getValue().notYet());
            rows.add(new ItemTurnover(
                    Ids.ITEM.format(each.getKey()),
                    label.name(),
                    label.sku(),
                    label.unit(),
                    out.quantity(),
                    out.value(),
                    valueDays.divide(days, 2, RoundingMode.HALF_UP),
                    ratio(out.value().multiply(days), valueDays, 2),
                    ratio(valueDays, out.value(), 1),
                    classAfter(before, whole),
                    null,
                    null,
                    stock.quantity(),
                    stock.value(),
                    label.active()));
            before = before.add(out.value());
        }
        return rows;
    }

    private List<ItemTurnover> idle(List<ItemTurnover> rows, FiscalPeriod period, IdleFilter filter) {
        if (filter.idleDays() == null) {
            return rows;
        }
        LocalDate lastBefore = ObjectUtils.min(period.to(), calendar.today()).minusDays(filter.idleDays());
        Instant since = calendar.startOf(lastBefore.plusDays(1));
        Predicate<String> old = Boolean.TRUE.equals(filter.exceptNew()) ? stockedOn(lastBefore)::contains : id -> true;
        List<ItemTurnover> stocked = rows.stream()
                .filter(row -> !row.quantity().isZero() && old.test(row.itemId()))
                .toList();
        Map<Long, Instant> lastOut = last(stocked, period, arrivals::lastOut);
        return stocked.stream()
                .filter(row -> lastOut.getOrDefault(Ids.ITEM.parse(row.itemId()), Instant.MIN)
                        .isBefore(since))
                .toList();
    }

    private Set<String> stockedOn(LocalDate day) {
        Map<Long, Long> survivors = merges.all();
        return valuation.of(new Valuation.AsOf(day), new Scope(null)).stream()
                .map(item -> Ids.ITEM.parse(item.itemId()))
                .map(id -> Ids.ITEM.format(survivors.getOrDefault(id, id)))
                .collect(Collectors.toSet());
    }

    private List<ItemTurnover> dated(List<ItemTurnover> rows, FiscalPeriod period) {
        Map<Long, Instant> lastOut = last(rows, period, arrivals::lastOut);
        Map<Long, Instant> lastIn = last(rows, period, arrivals::lastIn);
        return rows.stream()
                .map(row -> row.toBuilder()
                        .lastOutAt(lastOut.get(Ids.ITEM.parse(row.itemId())))
                        .lastInAt(lastIn.get(Ids.ITEM.parse(row.itemId())))
                        .build())
                .toList();
    }

    private Map<Long, Instant> last(
            List<ItemTurnover> rows,
            FiscalPeriod period,
            BiFunction<Collection<Long>, Instant, Map<Long, Instant>> read) {
        Map<Long, Long> survivors = merges.all();
        Map<Long, Instant> times = new HashMap<>();
        read.apply(
                        Stream.concat(
                                        rows.stream().map(row -> Ids.ITEM.parse(row.itemId())),
                                        survivors.keySet().stream())
                                .toList(),
                        period.interval(calendar).until())
                .forEach((id, time) -> times.merge(survivors.getOrDefault(id, id), time, ObjectUtils::max));
        return times;
    }

    private static Abc classAfter(BigDecimal before, BigDecimal whole) {
        if (before.compareTo(whole.multiply(new BigDecimal("0.80"))) < 0) {
            return Abc.A;
        }
        return before.compareTo(whole.multiply(new BigDecimal("0.95"))) < 0 ? Abc.B : Abc.C;
    }

    private static List<AbcPoint> curveOf(List<ItemTurnover> ranked) {
        List<AbcPoint> curve = new ArrayList<>();
        BigDecimal sum = Balance.NO_VALUE;
        for (int i = 0; i < ranked.size(); i++) {
            ItemTurnover row = ranked.get(i);
            sum = sum.add(row.outCost());
            if (i % (ranked.size() / CURVE_POINTS + 1) == 0
                    || i == ranked.size() - 1
                    || ranked.get(i + 1).abc() != row.abc()) {
                curve.add(new AbcPoint(i + 1, sum, row.abc()));
            }
        }
        return curve;
    }

    private static @Nullable BigDecimal ratio(BigDecimal dividend, BigDecimal divisor, int decimals) {
        return divisor.signum() <= 0 ? null : dividend.divide(divisor, decimals, RoundingMode.HALF_UP);
    }
}
