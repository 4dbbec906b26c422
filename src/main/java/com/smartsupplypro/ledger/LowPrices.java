package com.smartsupplypro.ledger;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.ledger.document.Blame;
import com.smartsupplypro.ledger.document.StockLine;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.usual.PriceBelowCost;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.validation.Warnings;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.AllArgsConstructor;
import lombok.RequiredArgsConstructor;

/** Warns of one document's sales whose price is below what they turn out to cost. */
@RequiredArgsConstructor
final class LowPrices {
    private final Warnings warnings;
    private final Map<Long, Watched> byEntry = new HashMap<>();

    @AllArgsConstructor
    private static final class Watched {
        private final StockLine.Movement line;
        private final Blame blame;
        private int entriesToCome;
        private BigDecimal cost;
    }

    /** Before its entries are booked. */
    void watch(StockLine.Movement line, List<Long> entryIds, Blame blame) {
        if (line.reason() == Reason.SOLD
                && line.sale().price() != null
                && warnings.wants(Warning.Kind.PRICE_BELOW_COST)) {
            Watched watched = new Watched(line, blame, entryIds.size(), Balance.NO_VALUE);
            entryIds.forEach(id -> byEntry.put(id, watched));
        }
    }

    void noteValued(Entry entry) {
        Watched watched = byEntry.remove(entry.id());
        if (watched == null) {
            return;
        }
        watched.cost = watched.cost.subtract(entry.figures().value());
        if (--watched.entriesToCome == 0) {
            StockLine.Movement line = watched.line;
            PriceBelowCost.of(
                            line.item(),
                            Objects.requireNonNull(line.sale().price()),
                            new Balance(line.change().abs(), watched.cost))
                    .ifPresent(warning -> warnings.raise(watched.blame.apply(warning)));
        }
    }
}
