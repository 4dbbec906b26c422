package com.smartsupplypro.analytics;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.history.Arrivals;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Cents;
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
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import lombok.With;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How long the stock of a day had lain by then. The oldest is taken to have left first, so what is on hand is what came last. */
@Component
@RequiredArgsConstructor
public class StockAgeing {
    /** The most days of each class but the last. */
    private static final List<Integer> DAYS = List.of(90, 180, 365);

    private static final Map<String, Comparator<AgedStock>> ORDERS = Map.of(
            "itemName",
            Comparator.comparing(aged -> Texts.searchable(aged.itemName())),
            "quantity",
            Comparator.comparing(AgedStock::quantity),
            "stockValue",
            Comparator.comparing(AgedStock::stockValue),
            "upTo90",
            Comparator.comparing(AgedStock::upTo90),
            "upTo180",
            Comparator.comparing(AgedStock::upTo180),
            "upTo365",
            Comparator.comparing(AgedStock::upTo365),
            "older",
            Comparator.comparing(AgedStock::older));

    private final Valuation valuation;
    private final Arrivals arrivals;

    private final Snapshots snapshots;
    private final BusinessCalendar calendar;

    public record AgedStock(
            String itemId,
            String itemName,
            @Nullable String sku,
            @Nullable String unit,
            Quantity quantity,
            BigDecimal stockValue,
            BigDecimal upTo90,
            BigDecimal upTo180,
            BigDecimal upTo365,
            BigDecimal older,

            @Schema(description = "When it was last sold, used up or built with") @With @Nullable
            Instant lastOutAt) {}

    public record AgeFilter(
            @Schema(description = "Only items with stock that has lain for more than so many days")
            @Min(value = 0, message = "{validation.number.min}")
            @Max(value = 365, message = "{validation.number.max}")
            @Nullable
            Integer olderThanDays) {}

    Page<AgedStock> page(Valuation.AsOf asOf, Scope scope, AgeFilter filter, Paging paging) {
        LocalDate day = asOf.orToday(calendar);
        return snapshots.read(() -> {
            Page<AgedStock> page = Page.cutFrom(() -> aged(day, scope, filter), paging, "itemName", ORDERS);
            return Page.of(withLastOut(page.content(), day), paging, page.totalElements());
        });
    }

    /** By name. */
    public List<AgedStock> all(LocalDate day, Scope scope, AgeFilter filter) {
        return snapshots.read(() -> withLastOut(aged(day, scope, filter), day));
    }

    private List<AgedStock> aged(LocalDate day, Scope scope, AgeFilter filter) {
        Map<Long, Set<Long>> heirs = arrivals.mergedInto(calendar.startOf(day.plusDays(1)));
        Map<Long, List<Arrivals.Arrival>> byItem = new HashMap<>();
        for (Arrivals.Arrival arrival : arrivals.within(calendar.days(day.minusDays(DAYS.get(DAYS.size() - 1)), day))) {
            Stream.concat(Stream.of(arrival.itemId()), heirs.getOrDefault(arrival.itemId(), Set.of()).stream())
                    .forEach(id -> byItem.computeIfAbsent(id, first -> new ArrayList<>())
                            .add(arrival));
        }
        List<AgedStock> rows = new ArrayList<>();
        for (Valuation.ItemValue item : valuation.of(new Valuation.AsOf(day), scope)) {
            Classes classes = classesOf(item, byItem.getOrDefault(Ids.ITEM.parse(item.itemId()), List.of()), day);
            if (filter.olderThanDays() == null || classes.oldestDays() > filter.olderThanDays()) {
                List<BigDecimal> values = classes.values();
                rows.add(new AgedStock(
                        item.itemId(),
                        item.itemName(),
                        item.sku(),
                        item.unit(),
                        item.quantity(),
                        item.stockValue(),
                        values.get(0),
                        values.get(1),
                        values.get(2),
                        values.get(3),
                        null));
            }
        }
        return rows;
    }

    private record Classes(List<BigDecimal> values, long oldestDays) {}

    /** At average every unit is worth the same. Under FIFO each has its own cost, and the oldest class takes what is left. */
    private Classes classesOf(Valuation.ItemValue item, List<Arrivals.Arrival> oldestFirst, LocalDate day) {
        Balance[] classes = new Balance[DAYS.size() + 1];
        Arrays.fill(classes, Balance.NOTHING);
        Quantity missing = item.quantity();
        BigDecimal mostPerUnit = null;
        long age = 0;
        for (int i = oldestFirst.size() - 1; i >= 0 && !missing.isZero(); i--) {
            Arrivals.Arrival arrival = oldestFirst.get(i);
            if (arrival.unitValue() != null) {
                mostPerUnit = ObjectUtils.min(mostPerUnit, arrival.unitValue());
                continue;
            }
            Balance part = arrival.goods().share(missing.atMost(arrival.goods().quantity()));
            age = ChronoUnit.DAYS.between(calendar.dayOf(arrival.position().time()), day);
            int index = classOf(age);
            classes[index] = classes[index].plus(
                    mostPerUnit == null
                            ? part
                            : new Balance(
                                    part.quantity(),
                                    part.value().min(part.quantity().at(mostPerUnit))));
            missing = missing.minus(part.quantity());
        }
        classes[DAYS.size()] = new Balance(missing, Balance.NO_VALUE);
        age = missing.isZero() ? age : Long.MAX_VALUE;
        if (item.costing() != CostingMethod.FIFO) {
            return new Classes(
                    Cents.spread(
                            item.stockValue(),
                            Stream.of(classes)
                                    .map(each -> each.quantity().toDecimal())
                                    .toList()),
                    age);
        }
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal left = item.stockValue();
        for (int index = 0; index < classes.length; index++) {
            values.add(index == classOf(age) ? left : classes[index].value().min(left));
            left = left.subtract(values.get(index));
        }
        return new Classes(values, age);
    }

    private static int classOf(long age) {
        return (int) DAYS.stream().filter(most -> age > most).count();
    }

    private List<AgedStock> withLastOut(List<AgedStock> rows, LocalDate day) {
        List<Long> ids = rows.stream().map(row -> Ids.ITEM.parse(row.itemId())).toList();
        Instant until = calendar.startOf(day.plusDays(1));
        Map<Long, Set<Long>> heirs = arrivals.mergedInto(until);
        Map<Long, Instant> last = arrivals.lastOut(
                Stream.concat(ids.stream(), heirs.keySet().stream()).toList(), until);
        heirs.forEach((merged, into) -> Optional.ofNullable(last.get(merged))
                .ifPresent(time -> into.forEach(heir -> last.merge(heir, time, ObjectUtils::max))));
        return rows.stream()
                .map(row -> row.withLastOutAt(last.get(Ids.ITEM.parse(row.itemId()))))
                .toList();
    }
}
