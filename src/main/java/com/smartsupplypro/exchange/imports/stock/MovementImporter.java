package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Warning;
import com.smartsupplypro.exchange.imports.Fields;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.imports.Importer;
import com.smartsupplypro.exchange.imports.ItemNaming;
import com.smartsupplypro.exchange.imports.ItemsInFile;
import com.smartsupplypro.exchange.imports.ListKind;
import com.smartsupplypro.exchange.imports.NamedLocations;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.stock.movements.MovementValidator;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.Warnings;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(1)
@RequiredArgsConstructor
class MovementImporter implements ListKind {
    private final TableReader reader;
    private final ItemDirectory directory;
    private final Locations locations;
    private final NamedLocations namedLocations;
    private final Bookings bookings;
    private final MovementValidator validator;
    private final Constraints constraints;
    private final ImportedMovements imported;
    private final Warnings warnings;
    private final DemandImporter demand;
    private final BusinessCalendar calendar;

    record Found(int line, long itemId, Instant time, MovementRequest request)
            implements Bookings.Row<MovementRequest> {}

    private record ItemDay(long itemId, LocalDate day) {}

    @Override
    public String kind() {
        return "movements";
    }

    @Override
    public List<Column> columns() {
        return Fields.MOVEMENTS;
    }

    @Override
    public boolean suits(Header header) {
        // A distributor's order has a date too, and mostly parts that are new.
        return header.impliedSupplier().isEmpty()
                && ItemNaming.isIn(header)
                && Stream.of("change", "quantityIn", "quantityOut").anyMatch(header::has)
                && Stream.of("reason", "occurredAt", "reference").anyMatch(header::has);
    }

    @Override
    public Importer forOptions(ImportOptions options) {
        return options.as() == ImportOptions.Trade.DEMAND ? demand : this;
    }

    @Override
    public boolean hasIndependentRows() {
        return false;
    }

    @Override
    public Runnable read(ImportJob job) {
        if (job.options().has(ImportOptions::force) && job.options().has(ImportOptions::onlyNew)) {
            throw InvalidRequestException.inField("onlyNew", Message.of("import.option.force.and.new"));
        }
        PlaceColumns places = new PlaceColumns(job, locations, directory);
        Deque<MovementRows.Row> rows = new MovementRows(job, places).read(reader);
        return () -> store(findItems(rows, places, job), job);
    }

    /** Leaves out every row of an item that has a faulty one: its stock could only be judged wrongly. */
    private List<Found> findItems(Deque<MovementRows.Row> rows, PlaceColumns places, ImportJob job) {
        ItemsInFile items = new ItemsInFile(rows.stream().map(MovementRows.Row::item), directory);
        NamedLocations.Tree tree = namedLocations.open(job);
        List<Found> found = new ArrayList<>(rows.size());
        Set<Long> doubtful = new HashSet<>();
        Map<ItemDay, Instant> latest = new HashMap<>();
        while (!rows.isEmpty()) {
            MovementRows.Row row = rows.remove();
            long id = items.idOf(row.item());
            if (id == Ids.NONE && job.options().has(ImportOptions::skipFaulty)) {
                job.faults().withdraw(row.line());
                job.skipped().add(row.line(), row.item().fault());
                continue;
            } else if (id == Ids.NONE) {
                job.faults().add(row.line(), row.item().fault());
                job.faults().suggest(Remedies.SKIP_FAULTY);
            }
            job.attempt(row.line(), () -> {
                MovementRequest request = row.request()
                        .forItem(
                                Ids.ITEM.format(id),
                                places.placementOf(row.place(), items.trackingOf(id, row.place()), row.line(), tree));
                items.misfits(id, "change", request.change(), row.unit())
                        .forEach(fault -> job.faults().add(row.line(), fault));
                constraints.faultsOf(request).forEach(fault -> job.faults().add(row.line(), fault));
                if (!job.faults().blames(row.line())) {
                    found.add(new Found(row.line(), id, placeInTime(id, request.occurredAt(), latest), request));
                }
            });
            if (job.faults().blames(row.line())) {
                doubtful.add(id);
            }
            if (row.request().occurredAt() != null
                    && !calendar.occursOnce(row.request().occurredAt())) {
                job.notice(Message.of("import.notice.clock.change"), row.line());
            }
        }
        found.removeIf(row -> doubtful.contains(row.itemId()));
        return found;
    }

    private static boolean areSales(List<Found> rows) {
        return rows.stream()
                .map(row -> row.request().reason())
                .allMatch(reason -> reason.isDemand() || reason == Reason.RETURNED_BY_CUSTOMER);
    }

    /** A row with only a date comes after its item's earlier rows of that day, as it would in a batch. */
    private Instant placeInTime(long itemId, @Nullable Moment given, Map<ItemDay, Instant> latest) {
        if (given == null) {
            return Instant.MAX;
        }
        Instant time = calendar.startOf(given);
        ItemDay day = new ItemDay(itemId, calendar.dayOf(time));
        if (!given.hasTime()) {
            return latest.getOrDefault(day, time);
        }
        latest.merge(day, time, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return time;
    }

    private void store(List<Found> all, ImportJob job) {
        // A history says what is usual.
        warnings.mute(Warning.Kind.QUANTITY_UNUSUAL);
        if (job.options().as() == null && !job.header().has("reason")) {
            // The refusal will ask what the rows are.
            return;
        }
        List<Found> rows = imported.withoutKnown(all, job);
        job.tally().unchanged = all.size() - rows.size();
        rows.sort(Comparator.comparing(Found::time));
        int faulty = job.faults().rowCount();
        try {
            job.tally().created +=
                    bookings.book(rows, job, true, validator::linesOf).rows();
        } catch (InvalidFieldsException | BusinessStateException e) {
            throw areSales(rows) ? e.curedBy(Remedies.AS_DEMAND) : e;
        }
        if (job.faults().rowCount() > faulty && areSales(rows)) {
            job.faults().suggest(Remedies.AS_DEMAND);
        }
    }
}
