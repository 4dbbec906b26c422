package com.smartsupplypro.stock.movements;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.history.PostedRecords;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Whether a request fits its item. What the item's history allows is the ledger's to say. */
@Component
@RequiredArgsConstructor
public class MovementValidator {
    private final MovementMapper mapper;
    private final PostedRecords records;
    private final ItemLocks items;

    public RequestLines<MovementRequest> linesOf(List<MovementRequest> movements, LockedItems locked) {
        return new RequestLines<>(
                "movements",
                movements,
                "change",
                request -> mapper.toLine(request, locked.get(request, "change", request.change())));
    }

    /** Too many decimals are refused as any other parameter of the wrong type. */
    public StockLine checked(QuantityChange change, Item item) {
        Quantity delta = change.delta();
        if (delta.decimals() > item.getDecimals()) {
            Object type = item.getDecimals() == 0
                    ? "Integer"
                    : Message.of("validation.type.decimals.name", item.getDecimals());
            Message reason = Message.of("error.invalid.parameter", type, "delta", delta);
            throw new InvalidFieldsException(reason, List.of(new FieldFault("delta", reason, delta.toString())), null);
        }
        return StockLine.Movement.of(item, delta, change.reason(), change.unitCost(), change.placement())
                .withSale(change.sale());
    }

    ItemEntry existingEntry(String id) {
        return records.entries(List.of(Ids.ENTRY.parse(id))).values().stream()
                .findFirst()
                .orElseThrow(() -> Ids.ENTRY.notFound(id));
    }

    Item lockForReversal(long itemId) {
        return items.lockForBooking(itemId)
                .orElseThrow(() -> new BusinessStateException("stock.reversal.item.deleted"));
    }
}
