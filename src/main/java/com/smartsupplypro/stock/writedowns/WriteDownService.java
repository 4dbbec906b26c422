package com.smartsupplypro.stock.writedowns;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.RequestLines;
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
@Publishes(value = "stock.written-down", data = WriteDownService.WrittenDown.class)
@RequiredArgsConstructor
public class WriteDownService {
    private final ItemLocks items;
    private final WriteDownValidator validator;
    private final Ledger ledger;
    private final EntryMapper mapper;
    private final Events events;

    @Schema(name = "StockWrittenDown")
    record WrittenDown(
            String name, String entryId, @Nullable BigDecimal unitValue, BigDecimal value, String note) {}

    public List<EntryResponse> writeDown(@Valid WriteDownRequest request, Revalue revalue) {
        RequestLines<?> lines = validator.linesOf(request, items.lockNamed(request.lines()));
        List<EntryResponse> entries = mapper.toResponses(
                RequestLines.withTimeIn("occurredAt", () -> ledger.post(lines.toDocument(revalue.timing())))
                        .entries());
        entries.forEach(entry -> events.publish(
                "stock.written-down",
                entry.itemId(),
                new WrittenDown(entry.itemName(), entry.id(), entry.unitValue(), entry.value(), request.note())));
        return entries;
    }
}
