package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.supplier.SupplierBatches;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.supplier.SupplierRequest;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Warnings;
import jakarta.validation.groups.Default;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(4)
@RequiredArgsConstructor
class SupplierImporter implements ListKind {
    private final TableReader reader;
    private final Portions portions;
    private final SupplierDirectory directory;
    private final SupplierBatches batches;
    private final Constraints constraints;
    private final SimilarNames similar;
    private final Warnings warnings;
    private final OwnColumns own;

    private record Row(int line, SupplierRequest request) {}

    @Override
    public String kind() {
        return "suppliers";
    }

    @Override
    public List<Column> columns() {
        return own.before(Fields.SUPPLIERS, FieldOwner.SUPPLIER);
    }

    @Override
    public boolean suits(Header header) {
        return header.has("name");
    }

    @Override
    public Runnable read(ImportJob job) {
        job.header().require("name", "code");
        List<Row> rows = new ArrayList<>();
        reader.read(
                job.reading(),
                OwnColumns.gathering(job.header())
                        .andThen(values -> rows.add(new Row(values.line(), values.as(SupplierRequest.class)))));
        return () -> store(rows, job);
    }

    private void store(List<Row> rows, ImportJob job) {
        List<Matching.Keys> keys = rows.stream()
                .map(row -> new Matching.Keys(
                        row.line(), row.request().code(), row.request().name()))
                .toList();
        Map<Integer, Long> matches = Matching.match(keys, "code", directory.lookup(), job.faults());
        job.requireForNew(keys, matches, "code", List.of(), "name");
        directory.lock(matches.values());
        NamedFields named = new NamedFields(job.header().fields());
        Map<String, Warning> alike = similar.among(
                "supplier",
                keys.stream()
                        .filter(row -> !matches.containsKey(row.line()))
                        .<@Nullable String>map(Matching.Keys::name));
        portions.store(rows, job, chunk -> {
            SupplierBatches.SupplierBatch batch = batches.open(
                    chunk.stream().map(Row::request).toList(),
                    chunk.stream()
                            .map(row -> matches.get(row.line()))
                            .filter(Objects::nonNull)
                            .toList());
            chunk.forEach(row -> job.attempt(row.line(), () -> {
                store(row, matches.get(row.line()), named, batch, job);
                if (!job.faults().blames(row.line())) {
                    Optional.ofNullable(row.request().name()).map(alike::get).ifPresent(warnings::raise);
                }
            }));
            batch.write();
        });
    }

    private void store(
            Row row, @Nullable Long id, NamedFields named, SupplierBatches.SupplierBatch batch, ImportJob job) {
        constraints.faultsOf(row.request(), id == null ? OnCreate.class : Default.class).stream()
                .filter(fault -> named.names().contains(fault.field())
                        || (id == null && named.names().contains("name")))
                .forEach(fault -> job.faults().add(row.line(), fault));
        if (job.faults().blames(row.line()) || (id == null && !named.names().contains("name"))) {
            return;
        }
        if (id == null) {
            batch.create(row.request());
            job.tally().created++;
        } else {
            Changes changes = batch.update(Ids.SUPPLIER.format(id), row.request(), named, ExpectedVersion.ANY);
            job.tally().countUpdate(row.line(), batch.nameOf(id), changes);
        }
    }
}
