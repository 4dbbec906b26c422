package com.smartsupplypro.stock.history;

import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Snapshots;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
@Tag(name = "Stock")
class LayerController {
    private final ItemQueries items;
    private final PostedRecords records;
    private final Snapshots snapshots;

    record LayerResponse(String entryId, Instant timestamp, Quantity quantity, BigDecimal value) {}

    @GetMapping("/api/inventory/{id}/layers")
    @Operation(summary = "What is left of each receipt under FIFO, oldest first. At average there are no layers.")
    List<LayerResponse> listLayers(@PathVariable String id) {
        return snapshots
                .read(() -> records.layersOf(Ids.ITEM.parse(items.get(id).id())))
                .stream()
                .map(layer -> new LayerResponse(
                        Ids.ENTRY.format(layer.position().id()),
                        layer.position().time(),
                        layer.content().quantity(),
                        layer.content().value()))
                .toList();
    }
}
