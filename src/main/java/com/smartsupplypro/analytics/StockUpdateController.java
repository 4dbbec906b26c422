package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.history.EntryFilter;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.ledger.history.StockUpdate;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Portion;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/analytics")
@RequiredArgsConstructor
@Tag(name = "Reports")
class StockUpdateController {
    private final History history;
    private final BusinessCalendar calendar;

    record Employee(@Text @Nullable String createdBy) {}

    @GetMapping("/stock-updates")
    ResponseEntity<List<StockUpdate>> listStockUpdates(@ParameterObject StockUpdateQuery query) {
        return history.updatesNewestFirst(
                        query.toFilter(calendar),
                        query.before(),
                        Objects.requireNonNullElse(query.limit(), Portion.LARGEST))
                .linkedFrom(query.at("/api/analytics/stock-updates"));
    }

    @PostMapping("/stock-updates/query")
    ResponseEntity<List<StockUpdate>> queryStockUpdates(@Valid @RequestBody StockUpdateQuery query) {
        return listStockUpdates(query);
    }

    @GetMapping("/employee-changes")
    Page<StockUpdate> listEmployeeChanges(
            @ParameterObject Employee employee,
            @ParameterObject RecentPeriod period,
            @ParameterObject Scope scope,
            @ParameterObject Paging paging) {
        EntryFilter filter = EntryFilter.builder()
                .createdBy(employee.createdBy())
                .interval(period.interval(calendar))
                .supplierId(scope.supplier())
                .build();
        return history.search(filter, paging, null).page().map(StockUpdate::of);
    }
}
