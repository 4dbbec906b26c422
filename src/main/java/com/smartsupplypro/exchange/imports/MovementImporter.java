package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.exchange.reading.TableReader;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.ItemDirectory;
import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.inventory.Revalue;
import com.smartsupplypro.inventory.StockEditor;
import com.smartsupplypro.inventory.catalog.Item;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Constraints;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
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
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class MovementImporter implements Importer {
    /** Bounds the entities in memory. Items do not depend on each other, so their movements can be booked apart. */
    private static final int ITEMS_AT_ONCE = 25_000;

    private final TableReader reader;
    private final ItemDirectory items;
    private final StockEditor editor;
    private final Constraints constraints;
    private final ImportedFiles imported;
    private final BusinessCalendar calendar;
    private final EntityManager entities;

    /** {@code item} is what stands in the column {@code itemField}. */
    private record Row(
            int line,
            MovementRequest request,
            String itemField,
            @Nullable String item) {}

    private record Found(int line, long itemId, Instant time, MovementRequest request) {}

    private record ItemDay(long itemId, LocalDate day) {}

    @Override
    public List<Column> columns() {
        return Spellings.MOVEMENTS;
    }

    @Override
    public Runnable read(ImportJob job) {
        Header header = job.table().header();
        header.require("sku", "itemName", "itemId");
        header.require("change");
        header.require("reason");
        Deque<Row> rows = new ArrayDeque<>(reader.read(job.table(), job.reading(), job.faults(), values -> {
            // Ids come last: in a file from another installation they mean other items.
            String field = Stream.of("sku", "itemName", "itemId")
                    .filter(name -> values.text(name) != null)
                    .findFirst()
                    .orElse("sku");
            return new Row(values.line(), values.as(MovementRequest.class), field, values.text(field));
        }));
        return () -> store(findItems(rows, job), job);
    }

    /** Leaves out every row of an item that has a faulty one: its stock could only be judged wrongly. */
    private List<Found> findItems(Deque<Row> rows, ImportJob job) {
        Map<String, Holders> known = Map.of(
                "sku",
                items.lookup().byCode(itemsNamedBy(rows, "sku")),
                "itemName",
                items.lookup().byName(itemsNamedBy(rows, "itemName")));
        List<Found> found = new ArrayList<>(rows.size());
        Set<Long> doubtful = new HashSet<>();
        Map<Long, Integer> decimals = new HashMap<>();
        Map<ItemDay, Instant> latest = new HashMap<>();
        for (Row row = rows.poll(); row != null; row = rows.poll()) {
            Holders holders = known.get(row.itemField());
            long id = holders == null ? Ids.ITEM.parse(row.item()) : holders.idOf(row.item());
            if (id == Ids.NONE) {
                job.faults()
                        .add(
                                row.line(),
                                new FieldFault(
                                        row.itemField(),
                                        row.item() == null
                                                ? Message.of("stock.movement.item.required")
                                                : Message.of("error.not.found.item", row.item()),
                                        row.item()));
            }
            MovementRequest request = row.request().forItem(Ids.ITEM.format(id));
            List<FieldFault> faults = new ArrayList<>();
            if (request.change() != null && request.change().decimals() > 0) {
                faults.addAll(Item.misfit("change", request.change(), decimals.computeIfAbsent(id, items::decimalsOf)));
            }
            faults.addAll(constraints.faultsOf(request));
            for (FieldFault fault : faults) {
                job.faults().add(row.line(), fault);
            }
            if (job.faults().blames(row.line())) {
                doubtful.add(id);
            } else {
                found.add(new Found(row.line(), id, placeInTime(id, request.occurredAt(), latest), request));
            }
        }
        found.removeIf(row -> doubtful.contains(row.itemId()));
        return found;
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

    private void store(List<Found> rows, ImportJob job) {
        if (!job.faults().any()) {
            imported.remember(
                    rows.stream().map(Found::request),
                    Boolean.TRUE.equals(job.choices().force()));
        }
        rows.sort(Comparator.comparing(Found::time));
        int done = 0;
        for (List<Long> ids :
                Chunks.of(rows.stream().map(Found::itemId).distinct().sorted().toList(), ITEMS_AT_ONCE)) {
            List<Found> theirs = rows.stream()
                    .filter(row -> row.itemId() >= ids.get(0) && row.itemId() <= ids.get(ids.size() - 1))
                    .toList();
            StockEditor.Batch batch = editor.open(
                    theirs.stream().map(Found::request).toList(),
                    new Revalue(job.choices().revalue()));
            for (List<Found> chunk : Chunks.of(theirs, ImportJob.ROWS_AT_ONCE)) {
                job.report(done, rows.size());
                chunk.forEach(row -> job.attempt(row.line(), () -> {
                    batch.move(row.request(), "rows[" + row.line() + "]");
                    job.countCreated();
                }));
                batch.writeEntries();
                done += chunk.size();
            }
            write(batch, job);
            entities.clear();
        }
        job.report(done, rows.size());
    }

    /** A revaluation finds out only now whether the stock allows each row. */
    private static void write(StockEditor.Batch batch, ImportJob job) {
        try {
            batch.write();
        } catch (BusinessStateException e) {
            job.faults().refuseIfAny();
            throw e.faults().isEmpty()
                    ? e
                    : RowFaults.refusal(e.faults(), e.faults().size(), Set.of());
        }
    }

    private static Stream<@Nullable String> itemsNamedBy(Collection<Row> rows, String field) {
        return rows.stream().filter(row -> row.itemField().equals(field)).map(Row::item);
    }
}
