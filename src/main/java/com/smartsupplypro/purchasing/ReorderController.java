package com.smartsupplypro.purchasing;

import com.smartsupplypro.analytics.RecentPeriod;
import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class ReorderController {
    private final Reordering reordering;
    private final SupplierPerformance performance;
    private final BusinessCalendar calendar;

    record Selection(
            @Schema(description = "Every suggested item, if absent")
            @Size(max = 20_000, message = "{error.limit.lines}")
            @Nullable
            List<@NotNull(message = "{purchasing.line.item.required}") String> itemIds) {}

    @GetMapping("/api/reorder-suggestions")
    @Operation(summary = "What to reorder, the most urgent first")
    Page<Suggestion> listSuggestions(@ParameterObject Scope scope, @ParameterObject Paging paging) {
        return reordering.suggestions(scope, paging);
    }

    @PostMapping("/api/reorder-suggestions/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Turns suggestions into one draft for each supplier")
    ResponseEntity<List<OrderResponse>> draftOrders(
            @Valid @RequestBody(required = false) @Nullable Selection selection, Write write) {
        return write.append(() -> reordering.draft(selection == null ? null : selection.itemIds()));
    }

    @GetMapping("/api/analytics/supplier-performance")
    List<SupplierPerformance.Performance> getSupplierPerformance(
            @ParameterObject RecentPeriod period, @ParameterObject Scope scope) {
        return performance.within(period.interval(calendar), scope);
    }
}
