package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Reason;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class ReversalValidator {
    private final EntryStore entries;

    /** The entry's item must be locked. */
    public void check(StoredEntry entry) {
        if (entry.reversalOf() != null) {
            throw new BusinessStateException("stock.reversal.of.reversal");
        }
        if (entry.reason() == Reason.PRICE_CHANGE) {
            throw new BusinessStateException("stock.reversal.of.price");
        }
        if (entries.isReversed(entry)) {
            throw new BusinessStateException("stock.reversal.repeated");
        }
        if (entry.quantityChange() > 0 && entries.isFollowedByIssue(entry)) {
            throw new BusinessStateException("stock.reversal.consumed");
        }
    }
}
