package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.supplier.LeadTime;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

@Service
@RequiredArgsConstructor
class Forecasts {
    private static final int CHARTED_DAYS = 182;
    private static final Map<String, Comparator<Supply>> ORDERS = Map.of(
            "itemId",
            Comparator.comparingLong(Supply::itemId),
            "itemName",
            Comparator.comparing(supply -> Texts.searchable(supply.itemName())),
            "sku",
            Comparator.comparing(supply -> Objects.toString(supply.sku(), "")));

    private final Supplies supplies;
    private final Sales sales;
    private final BusinessCalendar calendar;

    record ForecastQuery(
            @Schema(description = "Today, if absent") @NotInFuture @Nullable
            Moment asOf,

            @Schema(description = "Takes the place of the items' own") @LeadTime(min = 0, max = 365) @Nullable
            Integer leadTimeDays,

            @Nullable String itemId,

            @Schema(description = "Only what is bought from it") @Nullable
            String supplierId) {}

    record Forecast(
            String itemId,
            String itemName,
            @Nullable String sku,
            BigDecimal serviceLevel,
            int leadTimeDays,
            BigDecimal dailyDemand,
            BigDecimal leadTimeDemand,
            Quantity reorderPoint) {}

    record DemandDay(
            LocalDate date,
            BigDecimal quantity,

            @Schema(description = "The demand of the lead time that ends with this day")
            BigDecimal inLeadTime) {}

    record DemandHistory(
            int leadTimeDays,
            @Schema(description = "As suggestions use it") Quantity reorderPoint,
            List<DemandDay> days) {}

    Page<Forecast> page(ForecastQuery query, Level level, Paging paging) {
        Page<Supply> page = Page.cutFrom(
                () -> supplies.all(Ids.ITEM.parseFilter(query.itemId()), Ids.SUPPLIER.parseFilter(query.supplierId())),
                paging,
                "itemId",
                ORDERS);
        DailySales daily = sales.until(
                query.asOf() == null ? calendar.today() : calendar.dayOf(calendar.startOf(query.asOf())),
                Demand.DAYS,
                Supply.idsOf(page.content()));
        return page.map(supply -> {
            Demand demand = daily.demandOf(supply.itemId());
            int days = Objects.requireNonNullElse(
                    query.leadTimeDays(), supply.source().leadTimeDays());
            return new Forecast(
                    Ids.ITEM.format(supply.itemId()),
                    supply.itemName(),
                    supply.sku(),
                    level.of(supply),
                    days,
                    shown(demand.daily()),
                    shown(demand.within(days)),
                    demand.covering(days, level.of(supply).doubleValue(), supply.decimals()));
        });
    }

    DemandHistory historyOf(String itemId) {
        Supply supply = supplies.get(itemId);
        int leadTime = supply.source().leadTimeDays();
        int days = Math.max(Demand.DAYS, CHARTED_DAYS + leadTime);
        DailySales daily = sales.until(calendar.today(), days, List.of(supply.itemId()));
        double[] sold = daily.of(supply.itemId());
        Need need = supply.serviceLevel() == null
                ? new Need(
                        supply,
                        Quantity.ZERO,
                        sales.totalsOfLast(Need.DEMAND_DAYS, supply.itemId())
                                .getOrDefault(supply.itemId(), Quantity.ZERO),
                        null)
                : Need.forecast(supply, Quantity.ZERO, daily.demandOf(supply.itemId()), supply.serviceLevel());
        return new DemandHistory(
                leadTime,
                need.reorderPoint(),
                IntStream.range(days - CHARTED_DAYS, days)
                        .mapToObj(day -> new DemandDay(
                                calendar.today().minusDays(days - 1L - day),
                                shown(sold[day]),
                                shown(Arrays.stream(sold, day + 1 - leadTime, day + 1)
                                        .sum())))
                        .toList());
    }

    private static BigDecimal shown(double units) {
        return BigDecimal.valueOf(units).setScale(4, RoundingMode.HALF_UP).stripTrailingZeros();
    }
}
