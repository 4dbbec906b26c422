package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.history.LowBy;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/analytics")
@RequiredArgsConstructor
@Tag(name = "Reports")
class ReportController {
    private final FlowReports flows;
    private final StockReports stock;

    private final Valuation valuation;
    private final PriceTrend prices;
    private final EmployeeReport employees;
    private final BusinessCalendar calendar;

    record OfItem(@NotNull String itemId) {}

    record ItemsNamed(@Text @Nullable String itemName) {}

    record Grouping(
            @Schema(description = "Monthly, if absent") EmployeeReport.@Nullable Granularity granularity) {}

    record Shortage(
            @Schema(description = "What is compared with the minimum; the quantity, if absent") @Nullable
            LowBy by) {}

    record Dashboard(
            List<StockReports.SupplierStock> stockPerSupplier,
            List<StockReports.LowStockItem> lowStockItems,
            List<FlowReports.MonthlyMovement> monthlyStockMovement,
            List<StockReports.UpdateFrequency> topUpdatedItems) {}

    @GetMapping("/financial/summary")
    FinancialSummary getFinancialSummary(@ParameterObject FiscalPeriod period, @ParameterObject Scope scope) {
        return flows.financialSummary(period, scope);
    }

    @GetMapping("/stock-value")
    List<FlowReports.StockValue> getStockValue(@ParameterObject Days days, @ParameterObject Scope scope) {
        return flows.stockValue(days, scope);
    }

    @GetMapping("/valuation")
    Page<Valuation.ItemValue> getValuation(
            @ParameterObject Valuation.AsOf day, @ParameterObject Scope scope, @ParameterObject Paging paging) {
        return valuation.page(day, scope, paging);
    }

    @GetMapping("/monthly-stock-movement")
    List<FlowReports.MonthlyMovement> getMonthlyMovement(@ParameterObject Days days, @ParameterObject Scope scope) {
        return flows.monthlyMovement(days.interval(calendar), scope);
    }

    @GetMapping("/stock-per-supplier")
    List<StockReports.SupplierStock> getStockPerSupplier(@ParameterObject Scope scope) {
        return stock.stockPerSupplier(scope);
    }

    @GetMapping("/low-stock-items")
    List<StockReports.LowStockItem> listLowStock(@ParameterObject Scope scope, @ParameterObject Shortage shortage) {
        return stock.lowStock(scope, shortage.by());
    }

    @GetMapping("/low-stock/count")
    long countLowStock(@ParameterObject Scope scope, @ParameterObject Shortage shortage) {
        return stock.lowStock(scope, shortage.by()).size();
    }

    @GetMapping("/item-update-frequency")
    List<StockReports.UpdateFrequency> getUpdateFrequency(@ParameterObject Scope scope) {
        return stock.updateFrequency(scope);
    }

    @GetMapping("/price-trend")
    List<PriceTrend.PricePoint> getPriceTrend(
            @ParameterObject OfItem item, @ParameterObject Days days, @ParameterObject Scope scope) {
        return prices.of(item.itemId(), days, scope);
    }

    @GetMapping("/reason-breakdown")
    List<FlowReports.ReasonTotal> getReasonBreakdown(
            @ParameterObject RecentPeriod period, @ParameterObject ItemsNamed items, @ParameterObject Scope scope) {
        return flows.reasonBreakdown(period.interval(calendar), items.itemName(), scope);
    }

    @GetMapping("/by-employee")
    List<EmployeeReport.EmployeeActivity> getActivityByEmployee(
            @ParameterObject Grouping grouping, @ParameterObject RecentPeriod period, @ParameterObject Scope scope) {
        return employees.byEmployee(
                Objects.requireNonNullElse(grouping.granularity(), EmployeeReport.Granularity.MONTHLY),
                period.interval(calendar),
                scope);
    }

    @GetMapping("/summary")
    Dashboard getDashboard(
            @ParameterObject RecentPeriod period, @ParameterObject Scope scope, @ParameterObject Shortage shortage) {
        StockReports.Highlights lists = stock.highlights(scope, shortage.by());
        return new Dashboard(
                lists.stockPerSupplier(),
                lists.lowStock(),
                flows.monthlyMovement(period.interval(calendar), scope),
                lists.mostMoved());
    }
}
