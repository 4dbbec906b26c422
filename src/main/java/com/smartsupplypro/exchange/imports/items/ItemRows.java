package com.smartsupplypro.exchange.imports.items;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.catalog.UnitNames;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.OwnColumns;
import com.smartsupplypro.exchange.imports.Place;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.imports.StockCells;
import com.smartsupplypro.exchange.imports.SupplierNaming;
import com.smartsupplypro.exchange.imports.Variants;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.exchange.reading.Units;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Makes one row for each item out of a file's values. */
@RequiredArgsConstructor
final class ItemRows {
    private static final int LARGEST_PRICE_UNIT = 10_000;
    private static final List<String> QUANTITIES = List.of("quantity", "minimumQuantity", "maximumQuantity");

    private final ImportJob job;
    private final PlaceColumns places;
    private final List<ItemRow> rows = new ArrayList<>();
    /** Equal values are kept once, since a file may have 200,000 rows. */
    private final Map<SupplierNaming, SupplierNaming> namings = new HashMap<>();

    private final Map<Set<ItemRow.Source>, Set<ItemRow.Source>> sourceSets = new HashMap<>();
    private final Map<String, ItemRow> firstByKey = new HashMap<>();
    private final Set<String> placesSeen = new HashSet<>();

    List<ItemRow> read(TableReader reader) {
        Header header = job.header();
        header.require("name", "sku");
        SupplierNaming.imply(job);
        if (header.has("sellingPrice") && job.reading().table().hasEmptyColumn("price")) {
            header.disregard("price");
        }
        StockCells stock = new StockCells(job, places, "quantity");
        Consumer<Values> adding = OwnColumns.gathering(header)
                .andThen(values -> stock.split(values).forEach(this::add));
        if (Variants.areIn(header)) {
            List<Values> all = new ArrayList<>();
            reader.read(job.reading(), all::add);
            Variants.complete(all, job).forEach(adding);
        } else {
            reader.read(job.reading(), adding);
        }
        return rows;
    }

    private void add(Values values) {
        Set<ItemRow.Source> sources = EnumSet.noneOf(ItemRow.Source.class);
        if (Arrays.stream(SupplierNaming.FIELDS.toArray(String[]::new))
                        .filter(values::has)
                        .allMatch(values::isDefault)
                && Arrays.stream(SupplierNaming.FIELDS.toArray(String[]::new)).anyMatch(values::has)) {
            sources.add(ItemRow.Source.DEFAULT_SUPPLIER);
        }
        if (values.has("decimals")) {
            sources.add(ItemRow.Source.STATED_DECIMALS);
        }
        settlePrice(values, sources);
        if (values.has("kind") && values.get("kind", ItemKind.class) != ItemKind.BOUGHT) {
            dropStandIns(values, sources);
        }
        if (values.isDefault("unit") && QUANTITIES.stream().anyMatch(field -> values.markOf(field) != null)) {
            values.put("unit", null);
        }
        Place place = places.read(values, "quantity");
        ItemRow row = new ItemRow(
                values.line(),
                values.as(ItemRequest.class),
                namings.computeIfAbsent(SupplierNaming.of(values), first -> first),
                values.text("homeLocation"),
                place,
                unitOf(values),
                sourceSets.computeIfAbsent(sources, first -> first),
                List.of());
        if (places.arePresent()) {
            merge(row);
        } else {
            rows.add(row);
        }
    }

    /** A row that repeats both the item and the place stays by itself, and will be refused as a repeat. */
    private void merge(ItemRow row) {
        String name = Texts.keyOrNull(row.request().name());
        String key = row.request().sku() == null
                ? "\n" + name
                : Texts.key(row.request().sku());
        ItemRow first = firstByKey.get(key);
        boolean newPlace = placesSeen.add(key + "\n" + row.place().written());
        if (first != null
                && newPlace
                && (name == null || name.equals(Texts.keyOrNull(first.request().name())))) {
            first.further().add(row);
        } else {
            rows.add(row.withFurther(new ArrayList<>(0)));
            firstByKey.putIfAbsent(key, rows.get(rows.size() - 1));
        }
    }

    private void settlePrice(Values values, Set<ItemRow.Source> sources) {
        if (!job.header().hasColumn("price")
                && (values.has("sellingPrice") || !job.header().has("price"))
                && job.header().has("sellingPrice")) {
            sources.add(ItemRow.Source.SELLING_PRICE);
            values.replace("price", values.get("sellingPrice", BigDecimal.class));
        }
        // Other systems write 0 where nobody has entered a cost.
        BigDecimal given = values.get("price", BigDecimal.class);
        if (given != null && given.signum() == 0 && values.useDefault("price")) {
            sources.remove(ItemRow.Source.SELLING_PRICE);
            job.notice(Message.of("import.notice.zero.cost"), values.line());
        }
        if (values.isDefault("price")) {
            sources.add(ItemRow.Source.DEFAULT_PRICE);
        }
        if (!values.has("pricePer")) {
            sources.add(ItemRow.Source.NO_PRICE_UNIT);
        }
        BigDecimal price = values.get("price", BigDecimal.class);
        int per = Objects.requireNonNullElse(values.get("pricePer", Integer.class), 1);
        int shift = price == null || price.scale() <= 2
                ? 0
                : price.stripTrailingZeros().scale() - 2;
        if (price != null && shift > 0 && per > 0 && per * Math.pow(10, shift) <= LARGEST_PRICE_UNIT) {
            values.put("price", price.movePointRight(shift));
            values.put("pricePer", BigDecimal.valueOf(per).movePointRight(shift).intValueExact());
            job.notice(Message.of("import.notice.price.per"), values.line());
        }
    }

    /** What is not bought needs nothing to stand in for its supplier or its cost. */
    private static void dropStandIns(Values values, Set<ItemRow.Source> sources) {
        BigDecimal price = values.get("price", BigDecimal.class);
        if (sources.contains(ItemRow.Source.DEFAULT_SUPPLIER)) {
            SupplierNaming.FIELDS.forEach(field -> values.replace(field, null));
        }
        if (sources.contains(ItemRow.Source.DEFAULT_PRICE)
                || sources.contains(ItemRow.Source.SELLING_PRICE)
                || (price != null && price.signum() == 0)) {
            values.replace("price", null);
        }
    }

    private @Nullable String unitOf(Values values) {
        String unit = null;
        for (String field : QUANTITIES) {
            String mark = values.markOf(field);
            String other = unit == null ? values.text("unit") : unit;
            if (mark != null && other != null && !UnitNames.same(mark, other)) {
                job.faults().add(values.line(), field, Units.mismatch(mark, other), mark);
            }
            unit = unit == null ? mark : unit;
        }
        return unit;
    }
}
