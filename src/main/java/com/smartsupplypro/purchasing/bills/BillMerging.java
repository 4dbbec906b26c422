package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemMerging;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.supplier.SupplierMerging;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Lets bills follow a merge. Their matches stay with their entries. */
@Component
@RequiredArgsConstructor
class BillMerging implements ItemMerging, SupplierMerging {
    private final BillRepository bills;
    private final HeldRows rows;
    private final BillEvents events;
    private final BusinessCalendar calendar;

    @Override
    public void merge(Item duplicate, Item survivor) {
        for (Bill bill : locked(bills.findIdsWithItem(duplicate.getId()))) {
            bill.replaceItem(duplicate.getId(), survivor.getId(), calendar.now());
            events.updated(
                    bill,
                    new Changes()
                            .with("itemId", Ids.ITEM.format(duplicate.getId()), Ids.ITEM.format(survivor.getId())));
        }
    }

    @Override
    public void mergeSupplier(long duplicateId, long survivorId) {
        List<Bill> moving = locked(bills.findIdsOfSupplier(duplicateId));
        List<String> twice = moving.stream()
                .filter(bill -> bill.getNumberKey() != null
                        && bills.existsBySupplierIdAndNumberKeyAndIdNot(survivorId, bill.getNumberKey(), bill.getId()))
                .map(Bill::getNumber)
                .limit(5)
                .toList();
        if (!twice.isEmpty()) {
            throw new BusinessStateException("purchasing.bill.merge.numbers", Listing.of(twice))
                    .blaming("fromId", Ids.SUPPLIER.format(duplicateId));
        }
        for (Bill bill : moving) {
            bill.moveTo(survivorId, calendar.now());
            events.updated(
                    bill,
                    new Changes()
                            .with("supplierId", Ids.SUPPLIER.format(duplicateId), Ids.SUPPLIER.format(survivorId)));
        }
        bills.flush();
    }

    private List<Bill> locked(List<Long> ids) {
        rows.lockFurther("bill", ids);
        return Chunks.forLookup(ids).stream()
                .flatMap(some -> bills.findByIdInOrderById(some).stream())
                .toList();
    }
}
