package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.validation.Text;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/demand-history")
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class DemandHistoryController {
    private final DemandHistoryService history;

    record DemandScope(
            @Schema(description = "All items, if absent") @Text @Nullable
            String itemId) {}

    @GetMapping
    @Operation(summary = "Which past sales have been imported for forecasts")
    PastSales.PastSalesSummary getDemandHistory(@ParameterObject DemandScope scope) {
        return history.summary(scope.itemId());
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Removes imported past sales. What was booked stays.")
    ResponseEntity<Void> deleteDemandHistory(@ParameterObject DemandScope scope, Write write) {
        return write.delete(() -> history.delete(scope.itemId()));
    }
}
