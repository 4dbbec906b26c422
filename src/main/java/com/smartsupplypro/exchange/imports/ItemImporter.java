package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.inventory.ItemEditor;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.books.costing.Reason;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.supplier.SupplierDirectory;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class ItemImporter implements Importer {
    private static final String SUPPLIER_ID = "supplierId";

    private final TableReader reader;
    private final SupplierDirectory suppliers;
    private final ItemDirectory items;
    private final ItemEditor editor;
    private final Constraints constraints;
    private final EntityManager entities;

    private record Row(int line, ItemRequest request, SupplierNaming supplier) {}

    @Override
    public List<Column> columns() {
        return Spellings.ITEMS;
    }

    @Override
    public Runnable read(ImportJob job) {
        job.table().header().require("name", "sku");
        Map<SupplierNaming, SupplierNaming> namings = new HashMap<>();
        List<Row> rows = reader.read(
                job.table(),
                job.reading(),
                job.faults(),
                values -> new Row(
                        values.line(),
                        values.as(ItemRequest.class),
                        namings.computeIfAbsent(SupplierNaming.of(values), first -> first)));
        return () -> new Run(job, rows, SupplierNaming.resolve(namings.keySet(), suppliers)).store();
    }

    private final class Run {
        private final ImportJob job;
        private final List<Row> rows;
        private final Map<SupplierNaming, Set<Long>> meanings;
        private final Map<Integer, Long> matches;
        private final NamedFields named;

        Run(ImportJob job, List<Row> rows, Map<SupplierNaming, Set<Long>> meanings) {
            this.job = job;
            this.rows = rows;
            this.meanings = meanings;
            List<Matching.Keys> keys = rows.stream()
                    .map(row -> new Matching.Keys(
                            row.line(), row.request().sku(), row.request().name()))
                    .toList();
            matches = Matching.match(keys, "sku", items.lookup(), job.faults());
            job.requireForNew(keys, matches, "sku", "name");
            job.requireForNew(keys, matches, "sku", SupplierNaming.FIELDS);
            job.requireForNew(keys, matches, "sku", "price");
            Set<String> fields = new HashSet<>(job.namedFields().names());
            if (fields.removeAll(List.of(SupplierNaming.FIELDS))) {
                fields.add(SUPPLIER_ID);
            }
            named = new NamedFields(fields);
        }

        void store() {

            items.reserve(matches.values());
            int done = 0;
            for (List<Row> unresolved : Chunks.of(rows, ImportJob.ROWS_AT_ONCE)) {
                job.report(done, rows.size());
                List<Row> chunk = unresolved.stream().map(this::withSupplierId).toList();
                ItemEditor.Batch batch = editor.open(
                        chunk.stream().map(Row::request).toList(),
                        chunk.stream()
                                .map(row -> matches.get(row.line()))
                                .filter(Objects::nonNull)
                                .toList(),
                        Revalue.NO);
                chunk.forEach(row -> job.attempt(row.line(), () -> store(row, batch)));
                batch.write();
                entities.clear();
                done += chunk.size();
            }
            job.report(done, rows.size());
        }

        private Row withSupplierId(Row row) {
            Set<Long> meant = meanings.getOrDefault(row.supplier(), Set.of());
            if (meant.size() == 1) {
                return new Row(
                        row.line(),
                        RecordType.with(
                                row.request(),
                                SUPPLIER_ID,
                                Ids.SUPPLIER.format(meant.iterator().next())),
                        row.supplier());
            }
            if (named.names().contains(SUPPLIER_ID)) {
                job.faults().add(row.line(), row.supplier().fault(meant));
            }
            return row;
        }

        private void store(Row row, ItemEditor.Batch batch) {
            Long id = matches.get(row.line());
            row.request()
                    .misfits(id == null ? 0 : batch.decimalsOf(Ids.ITEM.format(id)))
                    .forEach(fault -> job.faults().add(row.line(), fault));
            constraints.faultsOf(row.request()).stream()
                    .filter(fault ->
                            !fault.field().equals(SUPPLIER_ID) && named.names().contains(fault.field()))
                    .forEach(fault -> job.faults().add(row.line(), fault));
            if (job.faults().blames(row.line())) {
                return;
            }
            if (id == null) {
                batch.create(row.request());
                job.countCreated();
                return;
            }
            String itemId = Ids.ITEM.format(id);
            boolean counts = Boolean.TRUE.equals(job.choices().counts());
            Quantity quantity = row.request().quantity();
            if (!counts && quantity != null && !quantity.equals(batch.quantityOf(itemId))) {
                job.countIgnoredQuantity();
            }
            job.countUpdate(batch.update(
                    itemId,
                    row.request(),
                    counts ? named : named.without("quantity"),
                    ExpectedVersion.ANY,
                    Reason.STOCK_COUNT));
        }
    }
}
