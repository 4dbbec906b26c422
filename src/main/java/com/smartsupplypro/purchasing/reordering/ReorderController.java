package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.purchasing.orders.OrderResponse;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/reorder-suggestions")
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class ReorderController {
    private final Suggestions suggestions;
    private final ReorderService drafting;

    @GetMapping
    @Operation(summary = "What to reorder, the most urgent first")
    Suggestions.SuggestionPage listSuggestions(
            @ParameterObject Scope scope, @ParameterObject Level level, @ParameterObject Paging paging) {
        return suggestions.page(scope, level, paging);
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Turns suggestions into one draft for each supplier and currency")
    ResponseEntity<List<OrderResponse>> draftOrders(
            @Valid @RequestBody(required = false) @Nullable Selection selection,
            @ParameterObject Level level,
            Write write) {
        return write.append(
                () -> drafting.draft(Objects.requireNonNullElse(selection, Selection.ALL), level.serviceLevel()));
    }
}
