package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.QuantityRange;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.Importer;
import com.smartsupplypro.exchange.imports.ItemsInFile;
import com.smartsupplypro.exchange.imports.PlaceColumns;
import com.smartsupplypro.exchange.imports.Tally;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.locations.Locations;
import com.smartsupplypro.purchasing.reordering.DaySale;
import com.smartsupplypro.purchasing.reordering.DemandHistoryService;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Constraints;
import com.smartsupplypro.validation.NotInFuture;
import com.smartsupplypro.validation.RecordType;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes a file of movements as past sales, for forecasts alone. */
@Component
@RequiredArgsConstructor
class DemandImporter implements Importer {
    private static final int ITEMS_AT_ONCE = 250;
    private static final int LONGEST_PAUSE_DAYS = 14;
    private static final int FEWEST_MONTHS = 3;

    private final TableReader reader;
    private final ItemDirectory directory;
    private final Locations locations;
    private final DemandHistoryService history;
    private final Constraints constraints;
    private final BusinessCalendar calendar;

    record PastSale(
            @QuantityRange @NotNull(message = "{stock.movement.change.required}")
            Quantity change,

            @NotInFuture @NotNull(message = "{import.row.date.required}")
            Moment occurredAt) {}

    /** The rows of one item and day. */
    private record Day(int firstLine, int rows, Quantity sold) {
        Day plus(Day other) {
            return new Day(firstLine, rows + other.rows, sold.plus(other.sold));
        }
    }

    @Override
    public Runnable read(ImportJob job) {
        Stream.of("location", "bin", "lot", "expiresOn", "serials", "note").forEach(job.header()::disregard);
        if (job.reading().table().unknownDateColumns().isEmpty()) {
            job.askFor(List.of(), "occurredAt");
        }
        List<MovementRows.Row> rows = new MovementRows(job, new PlaceColumns(job, locations, directory))
                .read(reader).stream().filter(row -> isSale(row, job)).toList();
        return () -> store(rows, job);
    }

    /** A return that does not name its sale lessens no demand in the books either. */
    private static boolean isSale(MovementRows.Row row, ImportJob job) {
        Reason reason = row.request().reason();
        if (reason != null && !reason.isDemand()) {
            job.notice(Message.of("import.notice.no.sale"), row.line());
            job.faults().withdraw(row.line());
            return false;
        }
        return true;
    }

    private void store(List<MovementRows.Row> rows, ImportJob job) {
        ItemsInFile items = new ItemsInFile(rows.stream().map(MovementRows.Row::item), directory);
        Map<Long, List<MovementRows.Row>> byItem = new TreeMap<>();
        for (MovementRows.Row row : rows) {
            long id = items.idOf(row.item());
            check(row, id, items, job);
            if (!job.faults().blames(row.line())) {
                byItem.computeIfAbsent(id, first -> new ArrayList<>()).add(row);
            }
        }
        directory.reserve(byItem.keySet());
        int done = 0;
        Set<LocalDate> dates = new HashSet<>();
        for (List<Long> ids : Chunks.of(List.copyOf(byItem.keySet()), ITEMS_AT_ONCE)) {
            job.report(done, rows.size());
            Map<Long, LocalDate> booked = history.firstBookedDays(ids);
            Map<Long, ItemKind> kinds = directory.kindsOf(ids);
            Map<DaySale, Day> days = new LinkedHashMap<>();
            for (long id : ids) {
                List<MovementRows.Row> theirs = Objects.requireNonNull(byItem.get(id));
                if (kinds.get(id) == ItemKind.KIT) {
                    theirs.forEach(row -> job.notice(Message.of("import.notice.kit.sales"), row.line()));
                }
                daysOf(theirs, booked.getOrDefault(id, LocalDate.MAX), job)
                        .forEach((date, day) -> days.put(new DaySale(id, date, day.sold()), day));
                done += theirs.size();
            }
            days.keySet().forEach(sale -> dates.add(sale.day()));
            replace(days, directory.labelsOf(ids), job);
        }
        noteWhatMisleads(dates, job);
        job.report(rows.size(), rows.size());
    }

    private void noteWhatMisleads(Set<LocalDate> dates, ImportJob job) {
        history.lastDay()
                .filter(last -> last.plusDays(LONGEST_PAUSE_DAYS).isBefore(calendar.today()))
                .ifPresent(
                        last -> job.reading().notices().add(Message.of("import.notice.sales.ended", last.toString())));
        if (dates.size() >= FEWEST_MONTHS
                && (dates.stream().allMatch(date -> date.getDayOfMonth() == 1)
                        || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth()))) {
            job.reading().notices().add(Message.of("import.notice.sales.monthly"));
        }
    }

    private void check(MovementRows.Row row, long id, ItemsInFile items, ImportJob job) {
        if (id == Ids.NONE) {
            job.faults().add(row.line(), row.item().fault());
        }
        Quantity change = row.request().change();
        Map<String, @Nullable Object> given = new HashMap<>();
        given.put("change", change == null ? null : change.negate());
        given.put("occurredAt", row.request().occurredAt());
        Stream.concat(
                        constraints.faultsOf(RecordType.of(PastSale.class).create(given)).stream(),
                        items.misfits(id, "change", change, row.unit()).stream())
                .forEach(fault -> job.faults().add(row.line(), fault));
    }

    private Map<LocalDate, Day> daysOf(List<MovementRows.Row> rows, LocalDate firstBooked, ImportJob job) {
        Map<LocalDate, Day> days = new TreeMap<>();
        for (MovementRows.Row row : rows) {
            LocalDate date = calendar.dayOf(
                    calendar.startOf(Objects.requireNonNull(row.request().occurredAt())));
            if (date.isBefore(firstBooked)) {
                days.merge(date, new Day(row.line(), 1, row.request().change().negate()), Day::plus);
            } else {
                job.notice(Message.of("import.notice.booked.sales"), row.line());
            }
        }
        return days;
    }

    private void replace(Map<DaySale, Day> days, Map<Long, ItemDirectory.Label> labels, ImportJob job) {
        Tally tally = job.tally();
        history.replace(List.copyOf(days.keySet()), (sale, former) -> {
            Day day = Objects.requireNonNull(days.get(sale));
            if (former == null && !sale.quantity().isZero()) {
                tally.created++;
            } else {
                tally.countUpdate(
                        day.firstLine(),
                        Objects.requireNonNull(labels.get(sale.itemId())).name() + ", " + sale.day(),
                        new Changes()
                                .with("demand", Objects.requireNonNullElse(former, Quantity.ZERO), sale.quantity()));
            }
            if (former != null) {
                job.notice(Message.of("import.notice.sales.replaced"), day.firstLine());
            }
            tally.furtherRows += day.rows() - 1;
        });
    }
}
