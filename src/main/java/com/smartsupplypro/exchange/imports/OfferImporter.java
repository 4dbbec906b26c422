package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.purchasing.offers.OfferBatches;
import com.smartsupplypro.purchasing.offers.OfferRequest;
import com.smartsupplypro.purchasing.offers.PriceBreak;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.web.StoreCurrency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(0)
@RequiredArgsConstructor
class OfferImporter implements ListKind {
    private final TableReader reader;
    private final Portions portions;
    private final ItemDirectory directory;
    private final NamedSuppliers namedSuppliers;
    private final OfferBatches batches;
    private final Constraints constraints;
    private final StoreCurrency currency;

    /** {@code supplier} is its id, or how the file names one that has yet to be created. */
    private record Subject(long itemId, Object supplier) {}

    @Override
    public String kind() {
        return "offers";
    }

    @Override
    public List<Column> columns() {
        return Fields.OFFERS;
    }

    @Override
    public boolean suits(Header header) {
        return ItemNaming.isIn(header)
                && SupplierNaming.FIELDS.stream().anyMatch(header::has)
                && Stream.of("supplierSku", "packSize", "minimumOrder", "leadTimeDays")
                        .anyMatch(header::has);
    }

    @Override
    public Runnable read(ImportJob job) {
        List<OfferRows.Row> rows = new OfferRows(job, currency.code()).read(reader);
        return () -> new Run(
                        job,
                        namedSuppliers.find(rows.stream().map(OfferRows.Row::supplier), job),
                        new ItemsInFile(rows.stream().map(OfferRows.Row::item), directory))
                .store(rows);
    }

    @RequiredArgsConstructor
    private final class Run {
        private final ImportJob job;
        private final NamedSuppliers.Found suppliers;
        private final ItemsInFile items;
        private final Set<Subject> stored = new HashSet<>();

        void store(List<OfferRows.Row> rows) {
            Map<Subject, List<OfferRows.Row>> offers = new LinkedHashMap<>();
            for (OfferRows.Row row : rows) {
                long id = items.idOf(row.item());
                suppliers.check(row.line(), row.supplier());
                items.misfits(id, "minimumOrder", null, row.unit())
                        .forEach(fault -> job.faults().add(row.line(), fault));
                long supplierId = suppliers.idOf(row.supplier());
                if (id == Ids.NONE) {
                    job.faults().add(row.line(), row.item().fault());
                } else {
                    offers.computeIfAbsent(
                                    new Subject(id, supplierId == Ids.NONE ? row.supplier() : supplierId),
                                    first -> new ArrayList<>())
                            .add(row);
                }
            }
            directory.reserve(offers.keySet().stream().map(Subject::itemId).toList());
            portions.store(List.copyOf(offers.entrySet()), job, chunk -> {
                OfferBatches.OfferBatch batch = batches.open(
                        chunk.stream().map(offer -> offer.getKey().itemId()).toList());
                chunk.forEach(offer -> job.attempt(
                        offer.getValue().get(0).line(),
                        () -> store(offer.getKey().itemId(), offer.getValue(), batch)));
                batch.write();
            });
        }

        private void store(long itemId, List<OfferRows.Row> given, OfferBatches.OfferBatch batch) {
            List<OfferRows.Row> rows = given.stream()
                    .sorted(Comparator.comparing(
                            row -> Objects.requireNonNullElse(row.request().minimumOrder(), Quantity.ZERO)))
                    .toList();
            OfferRows.Row first = rows.get(0);
            OfferRequest request = RecordType.with(withBreaks(rows), "itemId", Ids.ITEM.format(itemId));
            NamedFields named = namedBy(rows);
            OfferRequest wanted = batch.find(itemId, suppliers.idOf(first.supplier()))
                    .map(found -> named.overlay(request, found))
                    .orElse(request);
            constraints.faultsOf(wanted).stream()
                    .filter(fault -> !fault.field().equals("supplierId"))
                    .forEach(fault -> job.faults().add(first.line(), fault));
            if (job.blamesAny(rows.stream().map(OfferRows.Row::line).toList())) {
                return;
            }
            long supplierId = suppliers.obtain(first.supplier());
            if (!stored.add(new Subject(itemId, supplierId))) {
                throw DuplicateResourceException.offerSupplier(Ids.SUPPLIER.format(supplierId))
                        .blaming("supplier", null);
            }
            batch.put(RecordType.with(wanted, "supplierId", Ids.SUPPLIER.format(supplierId)))
                    .ifPresentOrElse(
                            changes -> job.tally().countUpdate(first.line(), batch.nameOf(itemId), changes),
                            () -> job.tally().created++);
            job.tally().furtherRows += rows.size() - 1;
        }

        /** Rows that differ in their minimum order are one offer's price breaks. */
        private OfferRequest withBreaks(List<OfferRows.Row> rows) {
            OfferRequest first = rows.get(0).request();
            List<PriceBreak> breaks = new ArrayList<>(Objects.requireNonNullElse(first.breaks(), List.of()));
            for (int i = 1; i < rows.size(); i++) {
                OfferRows.Row row = rows.get(i);
                Quantity from = row.request().minimumOrder();
                if (from == null
                        || from.equals(rows.get(i - 1).request().minimumOrder())
                        || !Objects.equals(row.request().currency(), first.currency())) {
                    job.faults()
                            .add(
                                    row.line(),
                                    row.item().field(),
                                    Message.of(
                                            "import.row.repeated",
                                            rows.get(i - 1).line()),
                                    row.item().text());
                } else {
                    breaks.add(new PriceBreak(from, row.request().unitCost()));
                    job.notice(Message.of("import.notice.breaks"), row.line());
                }
            }
            return RecordType.with(first, "breaks", breaks);
        }

        private NamedFields namedBy(List<OfferRows.Row> rows) {
            Set<String> fields = job.header().fields();
            if (fields.contains("packPrice")) {
                fields.add("unitCost");
            }
            if (rows.get(0).marked()) {
                fields.add("currency");
            }
            if (rows.size() > 1) {
                fields.add("breaks");
            }
            return new NamedFields(fields);
        }
    }
}
