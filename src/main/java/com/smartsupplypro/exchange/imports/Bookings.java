package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.inventory.NamesItem;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Chunks;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.BiConsumer;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** Books a file's rows item by item, with a bounded number of items in memory. */
@Component
@RequiredArgsConstructor
class Bookings {
    private static final int ITEMS_AT_ONCE = 25_000;

    private final StockEditor editor;
    private final EntityManager entities;

    interface Row {
        int line();

        long itemId();

        NamesItem.Reference request();
    }

    /** Gives the number of entries that were still unwritten at the end: all of them, unless {@code early} stores them on the way. */
    <R extends Row> int book(List<R> rows, ImportJob job, boolean early, BiConsumer<StockEditor.Batch, R> booking) {
        int done = 0;
        int entries = 0;
        for (List<Long> ids :
                Chunks.of(rows.stream().map(Row::itemId).distinct().sorted().toList(), ITEMS_AT_ONCE)) {
            List<R> theirs = rows.stream()
                    .filter(row -> row.itemId() >= ids.get(0) && row.itemId() <= ids.get(ids.size() - 1))
                    .toList();
            StockEditor.Batch batch = editor.open(
                    theirs.stream().map(Row::request).toList(),
                    new Revalue(job.options().revalue()));
            Balance before = batch.stock();
            for (List<R> chunk : Chunks.of(theirs, ImportJob.ROWS_AT_ONCE)) {
                job.report(done, rows.size());
                chunk.forEach(row -> job.attempt(row.line(), () -> booking.accept(batch, row)));
                if (early) {
                    batch.writeEntries();
                }
                done += chunk.size();
            }
            entries += write(batch, job);
            job.tally().addChange(before, batch.stock());
            entities.clear();
        }
        job.report(done, rows.size());
        return entries;
    }

    static String pathOf(Row row) {
        return "rows[" + row.line() + "]";
    }

    /** A revaluation finds out only now whether the stock allows each row. */
    private static int write(StockEditor.Batch batch, ImportJob job) {
        try {
            return batch.write().size();
        } catch (BusinessStateException e) {
            if (!job.skipsFaultyRows()) {
                job.faults().refuseIfAny();
            }
            throw e.faults().isEmpty()
                    ? e
                    : RowFaults.refusal(e.faults(), e.faults().size());
        }
    }
}
