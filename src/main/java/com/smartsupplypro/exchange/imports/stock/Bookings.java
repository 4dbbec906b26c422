package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemLocks;
import com.smartsupplypro.catalog.ItemRecipes;
import com.smartsupplypro.catalog.LockedItems;
import com.smartsupplypro.catalog.NamesItem;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.ledger.Ledger;
import com.smartsupplypro.ledger.document.StockDocument;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.RequestLines;
import com.smartsupplypro.stock.Revalue;
import com.smartsupplypro.storage.Chunks;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Books a file's rows item by item, with a bounded number of items in memory. */
@Component
@RequiredArgsConstructor
class Bookings {
    private static final int ITEMS_AT_ONCE = 25_000;

    private final ItemLocks items;
    private final Ledger ledger;
    private final ItemRecipes recipes;
    private final EntityManager entities;

    interface Row<R> {
        int line();

        long itemId();

        R request();
    }

    /** {@code entries} are those that were still unwritten at the end: all of them, for counts. Movements are stored as they come. */
    record Booked(int rows, int entries) {}

    <R extends Record & NamesItem.Reference> Booked book(
            List<? extends Row<R>> rows,
            ImportJob job,
            boolean areMovements,
            BiFunction<List<R>, LockedItems, RequestLines<R>> validator) {
        AtomicInteger done = new AtomicInteger();
        AtomicInteger accepted = new AtomicInteger();
        int entries = 0;
        for (List<Long> ids :
                Chunks.of(rows.stream().map(Row::itemId).distinct().sorted().toList(), ITEMS_AT_ONCE)) {
            List<? extends Row<R>> theirs = rows.stream()
                    .filter(row -> row.itemId() >= ids.get(0) && row.itemId() <= ids.get(ids.size() - 1))
                    .toList();
            List<R> requests = theirs.stream().map(Row::request).toList();
            LockedItems locked = items.lockNamed(requests, recipes.partsOfKits(ids));
            RequestLines<R> wanted = validator.apply(requests, locked);
            Balance before = locked.stock();
            Map<Item, Quantity> counted = new HashMap<>();
            if (!areMovements) {
                ids.forEach(id -> locked.find(id).ifPresent(item -> counted.put(item, item.getQuantity())));
            }
            entries += post(
                    job,
                    theirs.size(),
                    lines -> Chunks.of(theirs, ImportJob.ROWS_AT_ONCE).forEach(chunk -> {
                        job.report(done.getAndAdd(chunk.size()), rows.size());
                        chunk.forEach(row -> job.attempt(row.line(), () -> {
                            wanted.add(lines, row.request(), "rows[" + row.line() + "]");
                            accepted.incrementAndGet();
                        }));
                        if (areMovements) {
                            lines.storeSoFar();
                        }
                    }));
            job.tally().addChange(before, locked.stock());
            for (Row<R> row : theirs) {
                locked.find(row.itemId())
                        .filter(counted::containsKey)
                        .ifPresent(item -> job.tally()
                                .noteChanges(
                                        row.line(),
                                        item.getName(),
                                        new Changes().with("quantity", counted.remove(item), item.getQuantity())));
            }
            entities.clear();
        }
        job.report(done.get(), rows.size());
        return new Booked(accepted.get(), entries);
    }

    /** A revaluation finds out only after its last line whether the stock allows each row. */
    private int post(ImportJob job, int size, Consumer<StockDocument.Lines> content) {
        AtomicBoolean allAdded = new AtomicBoolean();
        StockDocument.Timing timing = new Revalue(job.options().revalue()).timing();
        try {
            return ledger.post(StockDocument.of(timing, size, content.andThen(lines -> allAdded.set(true))))
                    .entries()
                    .size();
        } catch (BusinessStateException e) {
            if (allAdded.get() && !job.skipsFaultyRows()) {
                job.faults().refuseIfAny();
            }
            throw !allAdded.get() || e.faults().isEmpty()
                    ? e
                    : RowFaults.refusal(e.faults(), e.faults().size());
        }
    }
}
