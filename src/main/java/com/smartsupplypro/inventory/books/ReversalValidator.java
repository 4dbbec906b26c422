package com.smartsupplypro.inventory.books;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.books.entries.Entry;
import com.smartsupplypro.inventory.books.entries.EntryReader;
import com.smartsupplypro.inventory.books.entries.Posting;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
public class ReversalValidator {
    private final EntryReader entries;

    /** The entry's item must be locked. */
    public void check(Posting posting) {
        Entry entry = posting.entry();
        refuseIf(entry.fact().reversalOf() != null, "stock.reversal.of.reversal");
        refuseIf(entry.fact().reason() == Reason.PRICE_CHANGE, "stock.reversal.of.price");
        refuseIf(entries.isReversed(entry.id()), "stock.reversal.repeated");
        refuseIf(entry.figures().change().isZero(), "stock.reversal.of.nothing");
        refuseIf(entry.fact().landedCost().signum() != 0, "stock.landed.remains");
        if (entry.figures().change().signum() > 0) {
            refuseIf(entries.isFollowedByIssue(posting), "stock.reversal.consumed");
            refuseIf(entries.isFollowedByGainAtAverage(posting), "stock.reversal.averaged");
        }
    }

    private static void refuseIf(boolean unfit, String key) {
        if (unfit) {
            throw new BusinessStateException(key);
        }
    }
}
