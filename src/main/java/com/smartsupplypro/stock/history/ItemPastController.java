package com.smartsupplypro.stock.history;

import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.time.LocalDate;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/inventory/{id}")
@RequiredArgsConstructor
@Tag(name = "Stock")
class ItemPastController {
    private final ItemQueries items;
    private final History history;
    private final AgreeingCounts counts;
    private final PastPrices prices;

    record PriceDay(@NotNull LocalDate asOf) {}

    record PastPrice(@Schema(description = "For one unit") BigDecimal unitCost) {}

    @GetMapping("/agreeing-counts")
    @Operation(summary = "The counts with a time that found no difference, and so are no entries")
    Page<AgreeingCounts.AgreeingCount> listAgreeingCounts(@PathVariable String id, @ParameterObject Paging paging) {
        return counts.of(history.knownItem(id), paging);
    }

    @GetMapping("/past-price")
    @Operation(summary = "The item's price at the end of a day")
    PastPrice getPastPrice(@PathVariable String id, @ParameterObject PriceDay day) {
        return new PastPrice(prices.of(items.get(id), day.asOf()));
    }
}
