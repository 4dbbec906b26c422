package com.smartsupplypro.selling.margins;

import com.smartsupplypro.analytics.FiscalPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.storage.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Selling")
class MarginController {
    private final Margins margins;
    private final ItemPerformance performance;
    private final RecentSales recent;

    @GetMapping("/api/analytics/margins")
    @Operation(summary = "Revenue less cost, after returns and with every later cost")
    Margins.MarginPage getMargins(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Margins.MarginGrouping grouping,
            @ParameterObject Paging paging) {
        return margins.page(period, grouping, paging);
    }

    @GetMapping("/api/analytics/item-performance")
    @Operation(summary = "Each item's turnover and ABC class, and the stock that lies idle")
    ItemPerformance.ItemTurnoverPage getItemPerformance(
            @ParameterObject FiscalPeriod period,
            @ParameterObject Scope scope,
            @ParameterObject ItemPerformance.IdleFilter filter,
            @ParameterObject Paging paging) {
        return performance.page(period, scope, filter, paging);
    }

    @GetMapping("/api/recent-sales")
    @Operation(summary = "The customers' names in use, and whether sales have prices")
    RecentSales.SalesInUse getRecentSales() {
        return recent.get();
    }
}
