package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemMapper;
import com.smartsupplypro.catalog.ItemRepository;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.search.ItemIndex;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.supplier.SupplierMerging;
import com.smartsupplypro.time.BusinessCalendar;
import jakarta.persistence.EntityManager;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Lets the items of a merged supplier follow it. */
@Component
@Order(0)
@RequiredArgsConstructor
class SupplierItems implements SupplierMerging {
    private final ItemRepository items;
    private final ItemDirectory directory;
    private final ItemMapper mapper;
    private final Ledger ledger;
    private final ItemEvents events;
    private final ItemIndex index;
    private final BusinessCalendar calendar;
    private final EntityManager entities;

    /** With their history, that of deleted ones too. */
    @Override
    public void mergeSupplier(long duplicateId, long survivorId) {
        List<Long> ids = directory.ofSupplier(duplicateId).stream().sorted().toList();
        directory.reserve(ids);
        for (List<Long> some : Chunks.of(ids, Chunks.LOOKUP_SIZE)) {
            ledger.post(StockDocument.of(
                    StockDocument.Timing.APPEND,
                    0,
                    lines -> items.findByIdIn(some).stream()
                            .filter(item -> item.hasSupplier(duplicateId))
                            .forEach(item -> {
                                ItemRequest before = mapper.toRequest(item);
                                item.changeSupplier(survivorId, calendar.now());
                                lines.add(new StockLine.SupplierChange(item));
                                if (item.isDeleted()) {
                                    index.noteChange();
                                } else {
                                    events.updated(item, before);
                                }
                            })));
            entities.clear();
        }
    }
}
