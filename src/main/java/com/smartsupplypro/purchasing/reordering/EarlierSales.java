package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Interval;
import java.util.Map;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** This node's memory of what each item sold before today. It is summed anew when those days have other entries, or the past was corrected. */
@Component
@RequiredArgsConstructor
class EarlierSales {
    private final Totals totals;

    private volatile @Nullable Sums known;

    private record State(Interval days, long entries, long revaluations) {}

    private record Sums(State state, Map<Long, Quantity> byItem) {}

    Map<Long, Quantity> within(Interval days, Supplier<Map<Long, Quantity>> summing) {
        // A writer sees no single state of the store, and what it sees may never be committed.
        if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            return summing.get();
        }
        State state = new State(days, totals.countEntries(days, null, null, null), totals.countRevaluations());
        Sums sums = known;
        if (sums == null || !sums.state().equals(state)) {
            sums = new Sums(state, summing.get());
            known = sums;
        }
        return sums.byItem();
    }
}
