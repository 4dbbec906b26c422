package com.smartsupplypro.ledger;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.ledger.entries.EntryReader;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.totals.Differences;
import com.smartsupplypro.ledger.totals.TotalsRevision;
import com.smartsupplypro.time.Position;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Moves an item's stored history to its present supplier. No figure changes, so closed days come along. */
@Component
@RequiredArgsConstructor
class EntrySuppliers {
    private final EntryReader entries;
    private final EntryStore store;
    private final TotalsRevision totals;

    void follow(Item item) {
        Differences differences = totals.open();
        entries.from(item.getId(), Position.FIRST).forEachRemaining(stored -> {
            Entry entry = stored.entry();
            differences.replace(entry, entry.withSource(entry.source().withSupplierId(Entry.Source.supplierOf(item))));
        });
        store.updateSupplier(item.getId(), Entry.Source.supplierOf(item));
    }
}
