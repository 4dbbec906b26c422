package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.exchange.imports.Counted;
import com.smartsupplypro.exchange.imports.Fields;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ItemNaming;
import com.smartsupplypro.exchange.imports.ItemsInFile;
import com.smartsupplypro.exchange.imports.ListKind;
import com.smartsupplypro.exchange.imports.NamedLocations;
import com.smartsupplypro.exchange.imports.Place;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.imports.StockCells;
import com.smartsupplypro.exchange.imports.Variants;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.stock.counts.CountBatch;
import com.smartsupplypro.stock.counts.CountValidator;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.RecordType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(2)
@RequiredArgsConstructor
class CountImporter implements ListKind {
    private final TableReader reader;
    private final ItemDirectory directory;
    private final Locations locations;
    private final NamedLocations namedLocations;
    private final Bookings bookings;
    private final CountValidator validator;
    private final Constraints constraints;

    private record Row(
            int line, CountBatch.CountRequest request, ItemNaming item, ItemsInFile.@Nullable Unit unit, Place place) {}

    private record Found(int line, long itemId, CountBatch.CountRequest request)
            implements Bookings.Row<CountBatch.CountRequest> {}

    @Override
    public String kind() {
        return "counts";
    }

    @Override
    public List<Column> columns() {
        return Fields.COUNTS;
    }

    @Override
    public boolean suits(Header header) {
        return ItemNaming.isIn(header) && header.has("counted");
    }

    @Override
    public Runnable read(ImportJob job) {
        ItemNaming.require(job.header());
        job.header().require("counted", "serials");
        PlaceColumns places = new PlaceColumns(job, locations, directory);
        List<Row> rows = new ArrayList<>();
        StockCells stock = new StockCells(job, places, "counted");
        reader.read(job.reading(), values -> {
            Variants.appendOptions(values, "itemName");
            stock.split(values).forEach(part -> add(part, places, rows, job));
        });
        return () -> store(rows, places, job);
    }

    private static void add(Values values, PlaceColumns places, List<Row> rows, ImportJob job) {
        Place place = places.read(values, "counted");
        if (values.has("counted") || job.faults().blames(values.line())) {
            rows.add(new Row(
                    values.line(),
                    values.as(CountBatch.CountRequest.class),
                    ItemNaming.of(values),
                    ItemsInFile.Unit.of(values, "counted"),
                    place));
        } else {
            job.notice(Message.of("import.notice.not.counted"), values.line());
        }
    }

    private void store(List<Row> rows, PlaceColumns places, ImportJob job) {
        ItemsInFile items = new ItemsInFile(rows.stream().map(Row::item), directory);
        NamedLocations.Tree tree = namedLocations.open(job);
        Map<Long, List<Row>> byItem = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> items.idOf(row.item()), LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        Optional.ofNullable(byItem.remove(Ids.NONE))
                .ifPresent(unknown -> unknown.forEach(
                        row -> job.faults().add(row.line(), row.item().fault())));
        List<Found> found = new ArrayList<>();
        byItem.forEach((id, theirs) -> {
            List<Integer> lines = theirs.stream().map(Row::line).distinct().toList();
            check(id, theirs, items, job);
            List<Counted> counted = new ArrayList<>();
            if (job.blamesAny(lines)) {
                theirs.forEach(row -> places.suggestMissing(row.place(), tree));
            }
            for (Row row : job.blamesAny(lines) ? List.<Row>of() : theirs) {
                job.attempt(
                        row.line(),
                        () -> counted.add(new Counted(
                                row.line(),
                                row.request().counted(),
                                row.request().expected(),
                                row.request().countedAt(),
                                places.placementOf(row.place(), items.trackingOf(id, row.place()), row.line(), tree))));
            }
            if (!job.blamesAny(lines)) {
                List<Counted> counts = Counted.combine(counted);
                Map<Integer, CountBatch.CountRequest> byLine =
                        theirs.stream().collect(Collectors.toMap(Row::line, Row::request, (first, next) -> first));
                counts.forEach(count -> found.add(new Found(
                        count.line(), id, requestOf(id, count, Objects.requireNonNull(byLine.get(count.line()))))));
                job.tally().furtherRows += lines.size() - counts.size();
            }
        });
        Bookings.Booked booked = bookings.book(found, job, false, validator::linesOf);
        job.tally().created = booked.entries();
        job.tally().unchanged += booked.rows() - booked.entries();
    }

    private void check(long id, List<Row> rows, ItemsInFile items, ImportJob job) {
        Map<String, Integer> firstLines = new HashMap<>();
        for (Row row : rows) {
            Stream.of(
                            items.misfits(id, "counted", row.request().counted(), row.unit()),
                            constraints.faultsOf(RecordType.with(row.request(), "itemId", Ids.ITEM.format(id))))
                    .flatMap(List::stream)
                    .forEach(fault -> job.faults().add(row.line(), fault));
            Integer first = firstLines.putIfAbsent(row.place().written(), row.line());
            if (first != null) {
                job.faults()
                        .add(
                                row.line(),
                                row.item().field(),
                                Message.of("import.row.repeated", first),
                                row.item().text());
            }
        }
    }

    private static CountBatch.CountRequest requestOf(long id, Counted count, CountBatch.CountRequest given) {
        Placement place = count.placement();
        return new CountBatch.CountRequest(
                Ids.ITEM.format(id),
                null,
                count.quantity(),
                count.expected(),
                count.at(),
                place.locationId(),
                place.lot(),
                place.expiresOn(),
                place.serials(),
                given.reference(),
                given.note());
    }
}
