package com.smartsupplypro.ledger.revenue;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.ledger.entries.EntryStore;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.storage.Chunks;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** The last step of a document that has booked or corrected linked sales. */
@Component
@RequiredArgsConstructor
public class Revenues {
    private final LinkedSales linked;
    private final EntryStore store;
    private final ItemLocks locks;

    /** The entries must be stored. Gives the sales that it has changed, and tells {@code followed} of their times. */
    public Map<Long, Sale> settle(Collection<Long> entryIds, Map<Long, Sale> former, Consumer<Instant> followed) {
        Map<Long, Sale> settled = new HashMap<>();
        for (List<Long> some : Chunks.forLookup(entryIds)) {
            if (!former.isEmpty()) {
                // A correction reaches the other parts of a kit. A new entry changes none but its own item's.
                locks.lockFurther(
                        linked.around(some).stream().map(LinkedSale::itemId).toList());
            }
            List<LinkedSale> entries = linked.around(some);
            Map<Long, Sale> changed = RevenueRules.of(entries, former);
            for (LinkedSale entry : entries) {
                if (!changed.remove(entry.id(), entry.sale())) {
                    followed.accept(entry.position().time());
                }
            }
            store.updateSales(changed);
            settled.putAll(changed);
        }
        return settled;
    }
}
