package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Notices;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.Reading;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.exchange.reading.TableSearch;
import com.smartsupplypro.exchange.sheet.Grids;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.QueryPlans;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.Warnings;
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
    private final Map<String, ListKind> importers = new LinkedHashMap<>();
    private final StoreLocks locks;
    private final QueryPlans plans;
    private final Warnings warnings;

    /** A file, and what the caller has said about it. */
    @SuppressWarnings("ArrayRecordComponent") // Uploads are never compared.
    public record Upload(String kind, byte[] file, ReadOptions reading, ImportOptions options) {}

    Imports(List<ListKind> all, StoreLocks locks, QueryPlans plans, Warnings warnings) {
        all.forEach(importer -> importers.put(importer.kind(), importer));
        this.locks = locks;
        this.plans = plans;
        this.warnings = warnings;
    }

    public ImportPreview preview(String kind, byte[] file, ReadOptions reading) {
        List<Column> known = importer(kind).columns();
        return ImportPreview.of(TableSearch.find(Grids.of(file, reading.encoding()), known, reading), known);
    }

    public ImportJob open(
            Upload upload, Consumer<ImportJob.Progress> progress, BiConsumer<Integer, FieldFault> listener) {
        ListKind kind = importer(upload.kind());
        Table table = TableSearch.find(
                Grids.of(upload.file(), upload.reading().encoding()), kind.columns(), upload.reading());
        RowFaults faults = new RowFaults(listener);
        boolean skipsAny = upload.options().has(ImportOptions::skipFaulty)
                && kind.forOptions(upload.options()).hasIndependentRows();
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
        try {
            return store(importer(kind).forOptions(job.options()), job, transaction);
        } catch (InvalidRequestException | InvalidFieldsException | BusinessStateException e) {
            throw job.faults().withAllRemedies(e);
        }
    }

    private <T> T store(Importer importer, ImportJob job, Function<Runnable, T> transaction) {
        Runnable storing = importer.read(job);
        while (true) {
            try {
                return transaction.apply(() -> {
                    locks.acquire(StoreLocks.Name.IMPORTS);
                    plans.keepToIndexes();
                    job.warnings().begin();
                    storing.run();
                    job.finish(importer.hasIndependentRows());
                });
            } catch (ImportJob.StartOver e) {
                // Each round knows of more faulty rows than the one before.
            }
        }
    }

    private ListKind importer(String kind) {
        return Objects.requireNonNull(importers.get(kind));
    }
}
