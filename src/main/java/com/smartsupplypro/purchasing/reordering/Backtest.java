package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Tries a service level on the store's own past: each case is one item on one day, forecast from the days up to it. */
@Service
@RequiredArgsConstructor
class Backtest {
    private static final int FIRST_CASE = 120;
    private static final int BETWEEN_CASES = 14;
    private static final int MOST_ITEMS = 2000;

    private final Supplies supplies;
    private final Sales sales;
    private final BusinessCalendar calendar;

    record BacktestResult(
            long cases,

            @Schema(description = "The share of cases whose demand stayed within the reorder point") @Nullable
            BigDecimal covered,

            BigDecimal safetyStockValue) {}

    BacktestResult run(Scope scope, Level level) {
        List<Supply> items = supplies.all(null, scope.supplier()).stream()
                .filter(supply -> supply.source().leadTimeDays() > 0)
                .toList();
        DailySales recent = sales.until(calendar.today(), Demand.DAYS, Supply.idsOf(items));
        int stride = items.size() / (MOST_ITEMS + 1) + 1;
        List<Supply> sample = IntStream.range(0, items.size())
                .filter(i -> i % stride == 0)
                .mapToObj(items::get)
                .toList();
        LocalDate last = sales.lastDay().orElseGet(calendar::today);
        int days = (int)
                Math.min(Demand.DAYS, ChronoUnit.DAYS.between(sales.firstDay().orElse(last), last) + 1);
        DailySales past = days == Demand.DAYS && last.equals(calendar.today())
                ? recent
                : sales.until(last, days, Supply.idsOf(sample));
        IntSummaryStatistics outcomes = sample.stream()
                .flatMapToInt(supply -> outcomes(
                        supply, past.of(supply.itemId()), level.of(supply).doubleValue()))
                .summaryStatistics();
        return new BacktestResult(
                outcomes.getCount(),
                outcomes.getCount() == 0
                        ? null
                        : BigDecimal.valueOf(outcomes.getAverage()).setScale(4, RoundingMode.HALF_UP),
                items.stream()
                        .map(supply -> safetyStockValue(
                                supply,
                                recent.demandOf(supply.itemId()),
                                level.of(supply).doubleValue()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .setScale(2, RoundingMode.HALF_UP));
    }

    /** 1 for a case that was covered, else 0. */
    private static IntStream outcomes(Supply supply, double[] sold, double level) {
        int leadTime = supply.source().leadTimeDays();
        return IntStream.iterate(FIRST_CASE, day -> day < sold.length - leadTime, day -> day + BETWEEN_CASES)
                .filter(day ->
                        Arrays.stream(sold, day + 1 - Need.DEMAND_DAYS, day + 1).anyMatch(units -> units > 0))
                .map(day -> Math.round(Arrays.stream(sold, day + 1, day + 1 + leadTime)
                                                .sum()
                                        * 1000)
                                <= Demand.of(sold, day)
                                        .covering(leadTime, level, supply.decimals())
                                        .milli()
                        ? 1
                        : 0);
    }

    private static BigDecimal safetyStockValue(Supply supply, Demand demand, double level) {
        int leadTime = supply.source().leadTimeDays();
        return supply.unitPrice()
                .multiply(BigDecimal.valueOf(Math.max(
                        0,
                        demand.covering(leadTime, level, supply.decimals()).doubleValue() - demand.within(leadTime))));
    }
}
