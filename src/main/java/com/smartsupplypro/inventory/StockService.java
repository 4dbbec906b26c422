package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.ForwardBooking;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.ReversalValidator;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.EntryResponse;
import com.smartsupplypro.inventory.books.entries.Posting;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.inventory.catalog.ItemLocks;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Elements;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
public class StockService {
    private final StockEditor editor;
    private final ItemLocks items;
    private final EntryReader entries;
    private final Ledger ledger;
    private final ReversalValidator validator;
    private final OrderReceipts orders;

    /** The batch must have passed its constraints. */
    public List<EntryResponse> book(MovementBatch request, Revalue revalue) {
        StockEditor.Batch batch = editor.open(request.movements(), revalue);
        Elements.forEachWithPath("movements", request.movements(), batch::move);
        return batch.write();
    }

    public List<EntryResponse> count(CountBatch request, Revalue revalue) {
        StockEditor.Batch batch = editor.open(request.counts(), revalue);
        Elements.forEachWithPath("counts", request.counts(), batch::count);
        return batch.write();
    }

    EntryResponse reverse(String id) {
        long entryId = Ids.ENTRY.parse(id);
        long itemId =
                entries.find(entryId).orElseThrow(() -> Ids.ENTRY.notFound(id)).itemId();
        OrderReceipts.Locked receipts = orders.lock(List.of(entryId), List.of());
        Item item = items.lock(itemId).orElseThrow(() -> new BusinessStateException("stock.reversal.item.deleted"));
        // Once more, since a revaluation may have had the lock first.
        Posting original = entries.find(entryId).orElseThrow();
        validator.check(original);
        receipts.follow(original, Quantity.ZERO);
        ForwardBooking booking = ledger.open(1);
        booking.reverse(item, original.entry());
        return booking.write().get(0);
    }
}
