package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.exchange.imports.Fields;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.imports.ListKind;
import com.smartsupplypro.exchange.imports.Matching;
import com.smartsupplypro.exchange.imports.NamedLocations;
import com.smartsupplypro.exchange.imports.NamedSuppliers;
import com.smartsupplypro.exchange.imports.OwnColumns;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.imports.Portions;
import com.smartsupplypro.exchange.imports.SupplierNaming;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.stock.items.ItemBatches;
import com.smartsupplypro.stock.items.Permissions;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.SimilarNames;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.Warnings;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(3)
@RequiredArgsConstructor
class ItemImporter implements ListKind {
    private static final String SUPPLIER_ID = "supplierId";
    private static final String HOME_ID = "homeLocationId";
    private static final List<String> NEEDED = List.of("name", SUPPLIER_ID, "price");

    private final TableReader reader;
    private final Portions portions;
    private final NamedSuppliers namedSuppliers;
    private final NamedLocations namedLocations;
    private final Locations locations;
    private final ItemDirectory items;
    private final ItemBatches batches;
    private final Constraints constraints;
    private final SimilarNames similar;
    private final Warnings warnings;
    private final OwnColumns own;

    @Override
    public String kind() {
        return "items";
    }

    @Override
    public List<Column> columns() {
        return own.before(Fields.ITEMS, FieldOwner.ITEM);
    }

    @Override
    public boolean suits(Header header) {
        // Quantities with too little to make an item of are a count.
        return header.has("quantity")
                ? header.has("name") && (header.has("price") || header.has("sellingPrice"))
                : Stream.of("price", "sellingPrice", "barcode", "category", "unit")
                        .anyMatch(header::has);
    }

    @Override
    public Runnable read(ImportJob job) {
        PlaceColumns places = new PlaceColumns(job, locations, items);
        List<ItemRow> rows = new ItemRows(job, places).read(reader);
        return () -> new Run(
                        job,
                        job.options().sameNames() == null ? rows : SameNames.appendSku(rows, items.lookup(), job),
                        places)
                .store();
    }

    private final class Run {
        private final ImportJob job;
        private final List<ItemRow> rows;
        private final NamedSuppliers.Found suppliers;
        private final NamedLocations.Tree tree;
        private final ItemStock stock;
        private final ItemChecks checks;
        private final Map<Integer, Long> matches;
        private final NamedFields named;
        private final Map<Long, ItemKind> storedKinds;
        private final Map<String, Warning> alike;

        Run(ImportJob job, List<ItemRow> rows, PlaceColumns places) {
            this.job = job;
            this.rows = rows;
            suppliers = namedSuppliers.find(rows.stream().map(ItemRow::supplier), job);
            tree = namedLocations.open(job);
            stock = new ItemStock(job, places, tree);
            checks = new ItemChecks(job, constraints);
            List<Matching.Keys> keys = rows.stream()
                    .map(row -> new Matching.Keys(
                            row.line(), row.request().sku(), row.request().name()))
                    .toList();
            matches = Matching.match(keys, "sku", items.lookup(), job.faults());

            job.requireForNew(keys, matches, "sku", List.of(), "name");
            List<Matching.Keys> bought = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).request().isBought())
                    .mapToObj(keys::get)
                    .toList();
            if (!bought.isEmpty() || rows.isEmpty()) {
                job.requireForNew(
                        bought,
                        matches,
                        "sku",
                        suppliers.remediesForNone(),
                        SupplierNaming.FIELDS.toArray(String[]::new));
                job.requireForNew(bought, matches, "sku", List.of(Remedies.DEFAULT_PRICE), "price", "sellingPrice");
            }
            storedKinds = items.kindsOf(rows.stream()
                    .filter(row -> row.request().kind() == null
                            && (row.supplier().isEmpty() || row.request().price() == null))
                    .flatMap(row -> Stream.ofNullable(matches.get(row.line())))
                    .toList());
            named = namedIn(job.header());
            alike = similar.among(
                    "item",
                    keys.stream()
                            .filter(row -> !matches.containsKey(row.line()))
                            .<@Nullable String>map(Matching.Keys::name));
        }

        void store() {
            items.reserve(matches.values());
            portions.store(rows, job, chunk -> {
                List<ItemRow> prepared = chunk.stream().map(this::prepare).toList();
                List<Long> stored = chunk.stream()
                        .map(row -> matches.get(row.line()))
                        .filter(Objects::nonNull)
                        .toList();
                List<ItemRequest> requests =
                        prepared.stream().map(ItemRow::request).toList();
                batches.edit(
                        requests,
                        stored,
                        new Permissions(false, job.options().moveHistory()),
                        batch -> storeAll(prepared, batch));
            });
            if (job.faults().any()
                    && job.options().sameNames() == null
                    && !SameNames.clashesIn(rows, items.lookup()).isEmpty()) {
                job.faults().suggest(Remedies.SAME_NAMES);
            }
        }

        private void storeAll(List<ItemRow> prepared, ItemBatches.ItemBatch batch) {
            Balance before = batch.stock();
            for (ItemRow row : prepared) {
                stock.setLine(row.line());
                job.attempt(stock::getLine, () -> store(row, batch));
                job.blamesAny(row.lines());
            }
            job.tally().addChange(before, batch.stock());
        }

        /** Checks the row, and gives it its supplier. Only a sound row has one created. */
        private ItemRow prepare(ItemRow given) {
            boolean isNew = !matches.containsKey(given.line());
            ItemKind kind = isNew ? null : storedKinds.get(matches.get(given.line()));
            ItemRow completed = isNew ? stock.asNew(given) : kind == null ? given : given.with("kind", kind);
            ItemRow row = completed.goesWithoutSupplier()
                    ? completed
                    : completed.with(SUPPLIER_ID, Ids.SUPPLIER.format(suppliers.idOf(given.supplier())));
            Set<String> used = (isNew ? named : changedBy(row)).names();
            boolean supplied = used.contains(SUPPLIER_ID) && !row.goesWithoutSupplier();
            if (isNew && job.faults().hasOpenQuestions() && !used.containsAll(NEEDED)) {
                job.faults().add(row.line(), "", Message.of("import.row.waiting"), null);
            }
            if (supplied) {
                suppliers.check(row.line(), row.supplier());
            }
            checks.checkFields(row, used, isNew);
            if (isNew) {
                checks.checkMeasures(row, null);
            }
            if (!supplied || suppliers.idOf(row.supplier()) != Ids.NONE || job.blamesAny(row.lines())) {
                return row;
            }
            job.attempt(row.line(), () -> suppliers.obtain(row.supplier()));
            return row.with(SUPPLIER_ID, Ids.SUPPLIER.format(suppliers.idOf(row.supplier())));
        }

        private void store(ItemRow prepared, ItemBatches.ItemBatch batch) {
            String id = Ids.ITEM.formatIfAny(matches.get(prepared.line()));
            if (id != null) {
                checks.checkMeasures(prepared, batch.get(id));
            }
            if (job.blamesAny(prepared.lines())) {
                stock.suggestMissingLocations(prepared);
                return;
            }
            String home = tree.idOf(prepared.home(), named.names().contains(HOME_ID) ? "homeLocation" : "location");
            ItemRow row = home == null ? prepared : prepared.with(HOME_ID, home);
            try {
                if (id == null) {
                    create(row, batch);
                } else {
                    update(row, id, batch);
                }
            } catch (DuplicateResourceException e) {
                boolean ofName = row.request().sku() != null
                        && e.faults().stream().anyMatch(fault -> fault.field().equals("name"));
                throw ofName && job.options().sameNames() == null ? e.curedBy(Remedies.SAME_NAMES) : e;
            }
            job.tally().furtherRows += row.lines().size() - 1;
        }

        private void create(ItemRow row, ItemBatches.ItemBatch batch) {
            stock.create(row, batch);
            Optional.ofNullable(alike.get(row.request().name())).ifPresent(warnings::raise);
            job.tally().created++;
            if (row.sources().contains(ItemRow.Source.SELLING_PRICE)
                    && row.request().isBought()) {
                job.notice(
                        Message.of("import.notice.selling.price", job.header().titleOf("sellingPrice")), row.line());
            }
        }

        private void update(ItemRow row, String id, ItemBatches.ItemBatch batch) {
            BigDecimal cost = row.unitCost();
            boolean samePrice = row.sources().contains(ItemRow.Source.NO_PRICE_UNIT)
                    && cost != null
                    && cost.compareTo(batch.get(id).unitPrice()) == 0;
            Quantity quantity = row.quantity();
            if (!job.options().has(ImportOptions::counts)
                    && quantity != null
                    && !quantity.equals(batch.get(id).getQuantity())) {
                job.tally().quantitiesIgnored++;
            }
            NamedFields fields = changedBy(row);
            BigDecimal formerPrice = batch.get(id).unitPrice();
            Quantity before = batch.get(id).getQuantity();
            Changes changes =
                    batch.updateAsListed(id, row.request(), samePrice ? fields.without("price", "pricePer") : fields);
            ItemChecks.priceJump(batch.get(id), formerPrice).ifPresent(warnings::raise);
            if (stock.count(row, id, batch)) {
                changes.withAlways("quantity", before, batch.get(id).getQuantity());
            }
            job.tally().countUpdate(row.line(), batch.get(id).getName(), changes);
        }

        /** What stands in for a supplier or a cost lets a new item in, and replaces nothing that is known. */
        private NamedFields changedBy(ItemRow row) {
            NamedFields fields =
                    row.sources().contains(ItemRow.Source.DEFAULT_SUPPLIER) ? named.without(SUPPLIER_ID) : named;
            return row.sources().contains(ItemRow.Source.DEFAULT_PRICE)
                            || row.sources().contains(ItemRow.Source.SELLING_PRICE)
                    ? fields.without("price", "pricePer")
                    : fields;
        }
    }

    private static NamedFields namedIn(Header header) {
        Set<String> fields = header.fields();
        if (fields.removeAll(SupplierNaming.FIELDS)) {
            fields.add(SUPPLIER_ID);
        }
        if (fields.remove("homeLocation")) {
            fields.add(HOME_ID);
        }
        if (fields.contains("price") || fields.contains("sellingPrice")) {
            fields.addAll(List.of("price", "pricePer"));
        }
        return new NamedFields(fields);
    }
}
