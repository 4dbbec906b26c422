package com.smartsupplypro.inventory.places;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/stock")
@RequiredArgsConstructor
@Tag(name = "Places")
class StockListController {
    private final StockList stock;
    private final JdbcClient jdbc;

    record PlaceUsage(
            @Schema(description = "There is a second location")
            boolean locations,

            @Schema(description = "An item is tracked, or has been")
            boolean lots,

            @Schema(description = "A reservation has been made")
            boolean reservations) {}

    @GetMapping
    @Operation(summary = "What lies where, by item, location and lot")
    Page<StockList.StockRow> searchStock(
            @ParameterObject StockList.StockFilter filter, @ParameterObject Paging paging) {
        return stock.page(filter, paging);
    }

    @GetMapping("/usage")
    @Operation(summary = "Which of these features the store uses, for a client that shows no others")
    PlaceUsage getPlaceUsage() {
        return new PlaceUsage(
                any("location", "deleted_at is null and id <> " + Spot.BASE.location()),
                any("lot", "true") || any("item", "tracking <> 'NONE' and not deleted"),
                any("reservation", "true"));
    }

    private boolean any(String table, String condition) {
        return new Select(jdbc, "id", table).where(condition).exists();
    }
}
