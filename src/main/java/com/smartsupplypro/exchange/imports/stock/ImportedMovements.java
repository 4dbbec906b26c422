package com.smartsupplypro.exchange.imports.stock;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.imports.ImportOptions;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.document.Placement;
import com.smartsupplypro.stock.movements.MovementRequest;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.time.Timestamps;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Knows movements by what their rows say, so saving a file in another format or order does not make them new. A row with a
 * date is known by itself, and any other only with its whole file.
 */
@Component
@RequiredArgsConstructor
class ImportedMovements {
    private static final int ROWS_IN_PART = 5000;

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;
    private final BusinessCalendar calendar;

    /** Refuses rows that came before, unless the caller has said what to do with them, and remembers the rest. It needs the imports' lock. */
    List<MovementImporter.Found> withoutKnown(List<MovementImporter.Found> rows, ImportJob job) {
        if (rows.isEmpty()) {
            return rows;
        }
        String whole = Digests.sha256(rows.stream().map(row -> describe(row.request())));
        long[] marks = rows.stream().mapToLong(row -> markOf(row.request())).toArray();
        Map<LocalDate, List<Integer>> byDay = IntStream.range(0, rows.size())
                .boxed()
                .filter(i -> rows.get(i).request().occurredAt() != null)
                .collect(Collectors.groupingBy(i -> dayOf(rows.get(i).request())));
        BitSet known = new BitSet();
        if (!job.options().has(ImportOptions::force)) {
            List<Instant> times = new ArrayList<>();
            importedAt(whole).ifPresent(time -> {
                times.add(time);
                known.set(0, rows.size());
            });
            importedAt(job.fileDigest()).ifPresent(time -> {
                times.add(time);
                IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).request().occurredAt() == null)
                        .forEach(known::set);
            });
            byDay.forEach(
                    (day, indexes) -> findKnown(day, indexes, marks, known).ifPresent(times::add));
            if (!known.isEmpty()
                    && !job.options().has(ImportOptions::onlyNew)
                    && !job.faults().any()) {
                throw new BusinessStateException(
                                "import.file.repeated",
                                Timestamps.format(Collections.min(times)),
                                known.cardinality(),
                                rows.size())
                        .curedBy(Remedies.REPEATED);
            }
        }
        known.stream()
                .forEach(i -> job.notice(
                        Message.of("import.notice.known"), rows.get(i).line()));
        // Once the skipped rows' items exist, the same file gives other rows.
        remember(job.skipped().any() ? List.of(whole, job.fileDigest()) : List.of(whole));
        byDay.forEach((day, indexes) -> remember(
                day,
                indexes.stream().filter(i -> !known.get(i)).map(i -> marks[i]).toList()));
        return IntStream.range(0, rows.size())
                .filter(i -> !known.get(i))
                .mapToObj(rows::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Equal rows are counted: each earlier one accounts for one. Tells when the first of those was imported. */
    private Optional<Instant> findKnown(LocalDate day, List<Integer> indexes, long[] marks, BitSet known) {
        Map<Long, Deque<Integer>> waiting = new HashMap<>();
        List<Instant> times = new ArrayList<>();
        new Select(jdbc, "marks, imported_at", "imported_day")
                .where("occurred_on = ?", day)
                .forEach(part -> {
                    if (waiting.isEmpty()) {
                        indexes.forEach(i -> waiting.computeIfAbsent(marks[i], first -> new ArrayDeque<>(1))
                                .add(i));
                    }
                    boolean any = false;
                    for (ByteBuffer earlier =
                                    ByteBuffer.wrap(Base64.getDecoder().decode(part.getString(1)));
                            earlier.hasRemaining(); ) {
                        Deque<Integer> equal = waiting.get(earlier.getLong());
                        if (equal != null && !equal.isEmpty()) {
                            known.set(equal.remove());
                            any = true;
                        }
                    }
                    if (any) {
                        times.add(Columns.instant(part, "imported_at"));
                    }
                });
        return times.stream().min(Comparator.naturalOrder());
    }

    private Optional<Instant> importedAt(String digest) {
        return new Select(jdbc, "imported_at", "imported_file")
                .where("digest = ?", digest)
                .one((row, n) -> Columns.instant(row, "imported_at"));
    }

    private void remember(List<String> digests) {
        digests.stream()
                .filter(digest -> importedAt(digest).isEmpty())
                .forEach(digest -> batches.update(
                        "insert into imported_file (digest, imported_at) values (?, ?)",
                        Columns.row(digest, calendar.now())));
    }

    /** A row of the table for each movement would double the time of an import. */
    private void remember(LocalDate day, List<Long> marks) {
        for (List<Long> part : Chunks.of(marks, ROWS_IN_PART)) {
            ByteBuffer bytes = ByteBuffer.allocate(part.size() * Long.BYTES);
            part.forEach(bytes::putLong);
            batches.update(
                    """
                    insert into imported_day (occurred_on, part, marks, imported_at)
                    values (?, (select count(*) from imported_day where occurred_on = ?), ?, ?)""", Columns.row(day, day, Base64.getEncoder().encodeToString(bytes.array()), calendar.now()));
        }
    }

    /** In UTC for a time, so that a change of the store's zone loses none. */
    private LocalDate dayOf(MovementRequest movement) {
        Moment given = Objects.requireNonNull(movement.occurredAt());
        return given.hasTime() ? LocalDate.ofInstant(calendar.startOf(given), ZoneOffset.UTC) : given.date();
    }

    // What is stored depends on these two forms.
    private long markOf(MovementRequest movement) {
        Moment given = movement.occurredAt();
        return given == null
                ? 0
                : Digests.first64Bits(facts(movement)
                        + (given.hasTime() ? calendar.startOf(given).toEpochMilli() : "") + "\0"
                        + movement.reference());
    }

    private static String describe(MovementRequest movement) {
        Placement place = movement.placement();
        return facts(movement) + movement.occurredAt() + "\0" + movement.reference() + "\0" + movement.note() + "\0"
                + (place.equals(Placement.NONE) ? "" : place.locationId() + "\0" + place.lotNames() + "\0");
    }

    private static String facts(MovementRequest movement) {
        BigDecimal cost = movement.unitCost();
        return movement.itemId() + "\0" + movement.change() + "\0" + movement.reason() + "\0"
                + (cost == null ? "" : Amounts.tidy(cost).toPlainString()) + "\0";
    }
}
