package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.TotalKey;
import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The reports about a stretch of time. Their cost follows the days, not the entries. */
@Component
@RequiredArgsConstructor
public class FlowReports {
    private final Totals totals;
    private final StockReports stock;
    private final BusinessCalendar calendar;

    record StockValue(LocalDate date, BigDecimal totalValue) {}

    record MonthlyMovement(String month, Quantity stockIn, Quantity stockOut) {}

    record ReasonTotal(Reason reason, Quantity increase, Quantity decrease) {}

    public FinancialSummary financialSummary(FiscalPeriod period, Scope scope) {
        return totals.read(() -> FinancialSummary.of(
                stock.costingMethod(scope),
                period,
                totals.before(period.from(), scope.supplier()),
                by(TotalKey::reason, totals.within(period.interval(calendar), scope.supplier()))));
    }

    List<StockValue> stockValue(Days days, Scope scope) {
        return totals.read(() -> {
            Map<LocalDate, Flow> byDay = by(TotalKey::day, totals.within(days.interval(calendar), scope.supplier()));
            BigDecimal value = totals.before(days.start(), scope.supplier()).netValue();
            List<StockValue> curve = new ArrayList<>();
            for (LocalDate day = days.start(); !day.isAfter(days.end()); day = day.plusDays(1)) {
                value = value.add(byDay.getOrDefault(day, Flow.NONE).netValue());
                curve.add(new StockValue(day, value));
            }
            return curve;
        });
    }

    List<MonthlyMovement> monthlyMovement(Interval interval, Scope scope) {
        Map<TotalKey, Flow> flows = totals.read(() -> totals.within(interval, scope.supplier()));
        keepMovements(flows);
        return by(key -> YearMonth.from(key.day()), flows).entrySet().stream()
                .map(month -> new MonthlyMovement(
                        month.getKey().toString(),
                        month.getValue().inQuantity(),
                        month.getValue().outQuantity()))
                .toList();
    }

    List<ReasonTotal> reasonBreakdown(Interval interval, @Nullable String itemName, Scope scope) {
        Map<TotalKey, Flow> flows = totals.read(() -> itemName == null
                ? totals.within(interval, scope.supplier())
                : totals.ofEntries(interval, scope.supplier(), itemName));
        keepMovements(flows);
        return by(TotalKey::reason, flows).entrySet().stream()
                .map(total -> new ReasonTotal(
                        total.getKey(),
                        total.getValue().inQuantity(),
                        total.getValue().outQuantity()))
                .toList();
    }

    private static void keepMovements(Map<TotalKey, Flow> flows) {
        flows.entrySet()
                .removeIf(total -> total.getKey().reason() == Reason.PRICE_CHANGE
                        || total.getValue().entries() == total.getValue().nilEntries());
    }

    private static <K extends Comparable<? super K>> Map<K, Flow> by(
            Function<TotalKey, K> group, Map<TotalKey, Flow> flows) {
        Map<K, Flow> sums = new TreeMap<>();
        flows.forEach((key, flow) -> sums.merge(group.apply(key), flow, Flow::plus));
        return sums;
    }
}
