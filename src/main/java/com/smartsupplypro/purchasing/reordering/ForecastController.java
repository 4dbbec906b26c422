package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Snapshots;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class ForecastController {
    private final Forecasts forecasts;
    private final Backtest backtest;
    private final Snapshots snapshots;

    @GetMapping("/api/forecasts")
    @Operation(summary = "What each item's demand in its lead time stays within, with the service level's probability")
    Page<Forecasts.Forecast> listForecasts(
            @ParameterObject Forecasts.ForecastQuery query,
            @ParameterObject Level level,
            @ParameterObject Paging paging) {
        return snapshots.read(() -> forecasts.page(query, level, paging));
    }

    @GetMapping("/api/inventory/{id}/demand")
    @Operation(summary = "An item's demand over half a year, and its reorder point")
    Forecasts.DemandHistory getDemand(@PathVariable String id) {
        return snapshots.read(() -> forecasts.historyOf(id));
    }

    @GetMapping("/api/analytics/reorder-backtest")
    @Operation(summary = "What a service level would have covered in the store's last year, and what its stock costs")
    Backtest.BacktestResult getReorderBacktest(@ParameterObject Scope scope, @ParameterObject Level level) {
        return snapshots.read(() -> backtest.run(scope, level));
    }
}
