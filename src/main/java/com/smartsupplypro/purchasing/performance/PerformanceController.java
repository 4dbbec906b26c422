package com.smartsupplypro.purchasing.performance;

import com.smartsupplypro.analytics.RecentPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class PerformanceController {
    private final SupplierPerformance performance;
    private final BusinessCalendar calendar;

    @GetMapping("/api/analytics/supplier-performance")
    List<SupplierPerformance.Performance> getSupplierPerformance(
            @ParameterObject RecentPeriod period, @ParameterObject Scope scope) {
        return performance.within(period.interval(calendar), scope);
    }
}
