package com.smartsupplypro.making.builds;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.Revalue;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@Publishes(value = "stock.built", data = BuildService.Built.class)
@RequiredArgsConstructor
public class BuildService {
    private final ItemLocks items;
    private final BuildValidator validator;
    private final Ledger ledger;
    private final EntryMapper entries;
    private final BuildMapper mapper;
    private final Events events;

    @Schema(name = "StockBuilt")
    record Built(
            String name,
            Quantity quantity,
            BigDecimal cost,
            @Nullable String reference,
            List<String> itemIds) {}

    public BuildResponse build(@Valid BuildRequest request, Revalue revalue) {
        StockLine.Build line = validator.checked(request, items.lockNamed(request.allLines()));
        Posted posted = ledger.post(StockDocument.of(
                revalue.timing(), line.inputs().size() + line.outputs().size(), lines -> lines.add(line)));
        BuildResponse build = mapper.toResponse(entries.toResponses(posted.entries()), line.extraCost());
        events.publish(
                "stock.built",
                build.id(),
                new Built(
                        line.item().getName(),
                        line.outputs().get(0).quantity(),
                        build.cost(),
                        build.reference(),
                        build.entries().stream()
                                .map(EntryResponse::itemId)
                                .distinct()
                                .toList()));
        return build;
    }
}
