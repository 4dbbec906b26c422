package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Chunks;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Books a file's rows item by item, with a bounded number of items in memory. */
@Component
@RequiredArgsConstructor
class Bookings {
    private static final int ITEMS_AT_ONCE = 25_000;

    private final ItemLocks items;
    private final Ledger ledger;
    private final EntityManager entities;

    interface Row {
        int line();

        long itemId();

        NamesItem.Reference request();
    }

    /** Gives the number of entries that were still unwritten at the end: all of them, unless {@code early} stores them on the way. */
    <R extends Row> int book(
            List<R> rows,
            ImportJob job,
            boolean early,
            Function<LockedItems, BiConsumer<StockDocument.Lines, R>> booking) {
        AtomicInteger done = new AtomicInteger();
        int entries = 0;
        for (List<Long> ids :
                Chunks.of(rows.stream().map(Row::itemId).distinct().sorted().toList(), ITEMS_AT_ONCE)) {
            List<R> theirs = rows.stream()
                    .filter(row -> row.itemId() >= ids.get(0) && row.itemId() <= ids.get(ids.size() - 1))
                    .toList();
            LockedItems locked =
                    items.lockNamed(theirs.stream().map(Row::request).toList());
            BiConsumer<StockDocument.Lines, R> adding = booking.apply(locked);
            Balance before = locked.stock();
            entries +=
                    post(job, StockDocument.of(new Revalue(job.options().revalue()).timing(), theirs.size(), lines -> {
                        for (List<R> chunk : Chunks.of(theirs, ImportJob.ROWS_AT_ONCE)) {
                            job.report(done.getAndAdd(chunk.size()), rows.size());
                            chunk.forEach(row -> job.attempt(row.line(), () -> adding.accept(lines, row)));
                            if (early) {
                                lines.storeSoFar();
                            }
                        }
                    }));
            job.tally().addChange(before, locked.stock());
            entities.clear();
        }
        job.report(done.get(), rows.size());
        return entries;
    }

    static String pathOf(Row row) {
        return "rows[" + row.line() + "]";
    }

    /** A revaluation finds out only now whether the stock allows each row. */
    private int post(ImportJob job, StockDocument document) {
        AtomicBoolean allAdded = new AtomicBoolean();
        try {
            return ledger.post(StockDocument.of(
                            document.timing(),
                            document.expectedLines(),
                            document.content().andThen(lines -> allAdded.set(true))))
                    .entries()
                    .size();
        } catch (BusinessStateException e) {
            if (!allAdded.get()) {
                throw e;
            }
            if (!job.skipsFaultyRows()) {
                job.faults().refuseIfAny();
            }
            throw e.faults().isEmpty()
                    ? e
                    : RowFaults.refusal(e.faults(), e.faults().size());
        }
    }
}
