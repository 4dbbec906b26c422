package com.smartsupplypro.analytics;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/analytics")
@RequiredArgsConstructor
@Tag(name = "Month end")
class MonthEndController {
    private final StockAgeing ageing;
    private final ValuationGroups groups;
    private final BusinessCalendar calendar;

    @GetMapping("/stock-ageing")
    @Operation(summary = "Each item's value at the end of a day, by how long it had lain")
    Page<StockAgeing.AgedStock> getStockAgeing(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject Scope scope,
            @ParameterObject StockAgeing.AgeFilter filter,
            @ParameterObject Paging paging) {
        return ageing.page(day, scope, filter, paging);
    }

    @GetMapping("/valuation/groups")
    List<ValuationGroups.ValuationGroup> getValuationGroups(
            @ParameterObject Valuation.AsOf day,
            @ParameterObject ValuationGroups.ValuationGrouping grouping,
            @ParameterObject Scope scope) {
        return groups.of(day.orToday(calendar), grouping, scope);
    }
}
