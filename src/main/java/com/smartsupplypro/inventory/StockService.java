package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.EntryResponse;
import com.smartsupplypro.inventory.books.EntryStore;
import com.smartsupplypro.inventory.books.ItemLocks;
import com.smartsupplypro.inventory.books.Ledger;
import com.smartsupplypro.inventory.books.ReversalValidator;
import com.smartsupplypro.inventory.books.StockedItem;
import com.smartsupplypro.inventory.books.StoredEntry;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Elements;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
public class StockService {
    private final StockEditor editor;
    private final ItemLocks items;
    private final EntryStore entries;
    private final Ledger ledger;
    private final ReversalValidator validator;
    private final ObjectProvider<ReversalListener> listeners;

    /** The batch must have passed its constraints. */
    public List<EntryResponse> book(MovementBatch request) {
        StockEditor.Batch batch = editor.open(request.movements());
        Elements.forEach("movements", request.movements(), batch::move);
        return batch.write();
    }

    List<EntryResponse> count(CountBatch request) {
        StockEditor.Batch batch = editor.open(request.counts());
        Elements.forEach("counts", request.counts(), batch::count);
        return batch.write();
    }

    EntryResponse reverse(String id) {
        StoredEntry original = entries.find(Ids.ENTRY.parse(id)).orElseThrow(() -> Ids.ENTRY.notFound(id));
        listeners.orderedStream().forEach(listener -> listener.beforeReversal(original.id()));
        StockedItem item = items.lock(original.itemId())
                .orElseThrow(() -> new BusinessStateException("stock.reversal.item.deleted"));
        validator.check(original);
        Ledger.Booking booking = ledger.open();
        booking.reverse(item, original);
        return booking.write().get(0);
    }
}
