package com.smartsupplypro.inventory;

import com.smartsupplypro.error.BusinessStateException;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ReversalValidator {
    private final EntryStore entries;

    /** The entry's item must be locked. */
    void check(StoredEntry entry) {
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
