package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Notices;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.Reading;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.exchange.reading.TableSearch;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.exchange.sheet.Grids;
import com.smartsupplypro.stock.items.ItemQueries;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.Warnings;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Takes a file through its importer. */
@Component
public class Imports {
    private static final String ITEMS = "items";

    private final Map<String, Importer> importers = new LinkedHashMap<>();
    private final StoreLocks locks;
    private final ItemQueries items;
    private final Warnings warnings;

    /** A file, and what the caller has said about it. */
    @SuppressWarnings("ArrayRecordComponent") // Uploads are never compared.
    public record Upload(String kind, byte[] file, ReadOptions reading, ImportOptions options) {}

    /** The importers come in the order in which they are preferred for a file that suits several. */
    Imports(List<Importer> all, StoreLocks locks, ItemQueries items, Warnings warnings) {
        all.forEach(importer -> importers.put(importer.kind(), importer));
        this.locks = locks;
        this.items = items;
        this.warnings = warnings;
    }

    public ImportPreview preview(String kind, byte[] file, ReadOptions reading) {
        List<Column> known = importer(kind).columns();
        return ImportPreview.of(TableSearch.find(Grids.of(file, reading.encoding()), known, reading), known);
    }

    /** Items, unless another kind suits the header better. A store without items can take no list that is about them. */
    public String guessKind(byte[] file, ReadOptions reading) {
        List<Grid> grids = Grids.of(file, reading.encoding());
        boolean hasItems = items.count() > 0;
        Map<Importer, Header> headers = new LinkedHashMap<>();
        for (Importer importer : importers.values()) {
            try {
                headers.put(
                        importer,
                        TableSearch.find(grids, importer.columns(), reading).header());
            } catch (InvalidRequestException e) {
                // The import will say what is unclear.
            }
        }
        return headers.entrySet().stream()
                .filter(entry ->
                        hasItems ? entry.getKey().suits(entry.getValue()) : canStart(entry.getKey(), entry.getValue()))
                .max(Comparator.comparingInt(entry -> entry.getValue().recognised()))
                .map(entry -> entry.getKey().kind())
                .orElse(ITEMS);
    }

    public ImportJob open(
            Upload upload, Consumer<ImportJob.Progress> progress, BiConsumer<Integer, FieldFault> listener) {
        Importer importer = importer(upload.kind());
        Table table = TableSearch.find(
                Grids.of(upload.file(), upload.reading().encoding()), importer.columns(), upload.reading());
        RowFaults faults = new RowFaults(listener);
        boolean skipsAny = upload.options().has(ImportOptions::skipFaulty) && importer.hasIndependentRows();
        return new ImportJob(
                new Reading(table, upload.reading(), faults, new Notices()),
                upload.options(),
                Digests.sha256(upload.file()),
                progress,
                skipsAny ? faults : new RowFaults(listener),
                new ImportWarnings(warnings));
    }

    /** {@code transaction} runs the storing that it is given, and is asked again if that has to start over. */
    public <T> T run(String kind, ImportJob job, Function<Runnable, T> transaction) {
        Importer importer = importer(kind);
        Runnable storing = importer.read(job);
        while (true) {
            try {
                return transaction.apply(() -> {
                    locks.acquire(StoreLocks.Name.IMPORTS);
                    job.warnings().begin();
                    storing.run();
                    job.finish(importer.hasIndependentRows());
                });
            } catch (ImportJob.StartOver e) {
                // Each round knows of more faulty rows than the one before.
            }
        }
    }

    private static boolean canStart(Importer importer, Header header) {
        return importer.kind().equals(ITEMS)
                ? header.has("sku") || header.has("quantity") || importer.suits(header)
                : importer.suits(header)
                        && importer.columns().stream()
                                .noneMatch(column -> column.field().equals("itemName"));
    }

    private Importer importer(String kind) {
        return Objects.requireNonNull(importers.get(kind));
    }
}
