package com.smartsupplypro.stock.history;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/stock")
@RequiredArgsConstructor
@Tag(name = "Places")
class StockListController {
    private final StockList stock;

    @GetMapping
    @Operation(summary = "What lies where, by item, location and lot")
    Page<StockList.StockRow> searchStock(
            @ParameterObject StockList.StockFilter filter, @ParameterObject Paging paging) {
        return stock.page(filter, paging);
    }

    @GetMapping("/usage")
    @Operation(summary = "Which of these features the store uses, for a client that shows no others")
    StockList.PlaceUsage getPlaceUsage() {
        return stock.usage();
    }
}
