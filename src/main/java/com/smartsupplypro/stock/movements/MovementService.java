package com.smartsupplypro.stock.movements;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.Posted;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.EntryMapper;
import com.smartsupplypro.stock.EntryResponse;
import com.smartsupplypro.stock.OrderReceipts;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Ids;
import jakarta.validation.Valid;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@Transactional
@RequiredArgsConstructor
public class MovementService {
    private final ItemLocks items;
    private final MovementValidator validator;
    private final Ledger ledger;
    private final EntryMapper mapper;
    private final OrderReceipts orders;

    public List<EntryResponse> book(@Valid MovementBatch batch, Revalue revalue) {
        RequestLines<?> lines = validator.linesOf(batch.movements(), items.lockNamed(batch.movements()));
        return mapper.toResponses(
                ledger.post(lines.toDocument(revalue.timing())).entries());
    }

    EntryResponse reverse(String id) {
        long itemId = validator.existingEntry(id).itemId();
        OrderReceipts.Locked receipts = orders.lock(List.of(Ids.ENTRY.parse(id)), List.of());
        Item item = validator.lockForReversal(itemId);
        // Once more, since a revaluation may have had the lock first.
        ItemEntry original = validator.existingEntry(id);
        Posted posted = ledger.post(StockDocument.of(new StockLine.Reversal(item, original.entry())));
        receipts.follow(original, Quantity.ZERO);
        return mapper.toResponse(posted.entries().get(0));
    }
}
