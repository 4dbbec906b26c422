package com.smartsupplypro.making.needs;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.purchasing.reordering.Level;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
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
@Tag(name = "Making")
class BuildPlanController {
    private final BuildPlanService plans;
    private final BuildSuggestions suggestions;

    @PostMapping("/api/build-needs")
    @Operation(summary = "What is missing on every level below these lines. It stores nothing.")
    BuildNeeds getBuildNeeds(@Valid @RequestBody BuildPlan plan) {
        return plans.needsOf(plan);
    }

    @PostMapping("/api/build-needs/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Turns what is to buy into one draft for each supplier and currency")
    ResponseEntity<List<OrderResponse>> draftMissingParts(@Valid @RequestBody BuildPlan plan, Write write) {
        return write.append(() -> plans.draftOrders(plan));
    }

    @GetMapping("/api/build-suggestions")
    @Operation(summary = "What to make, the most urgent first")
    Page<BuildSuggestions.BuildSuggestion> listBuildSuggestions(
            @ParameterObject Scope scope, @ParameterObject Level level, @ParameterObject Paging paging) {
        return suggestions.page(scope, level, paging);
    }
}
