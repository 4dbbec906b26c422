package com.smartsupplypro.stock.writedowns;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.stock.RequestLines;
import java.util.HashSet;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class WriteDownValidator {
    RequestLines<?> linesOf(WriteDownRequest request, LockedItems locked) {
        Set<Item> seen = new HashSet<>();
        return new RequestLines<>(
                "lines",
                request.lines(),
                "unitValue",
                line -> {
                    Item item = locked.get(line);
                    if (!seen.add(item)) {
                        throw InvalidRequestException.inField(
                                LockedItems.fieldOf(line), Message.of("validation.item.repeated"));
                    }
                    return new StockLine.WriteDown(item, line.unitValue(), request.occurredAt(), request.note());
                },
                "occurredAt");
    }
}
