package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Reading;
import com.smartsupplypro.exchange.reading.Remedies;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.closing.ClosedDays;
import com.smartsupplypro.ledger.document.TooEarlyException;
import com.smartsupplypro.storage.RowLimit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;

/** One file on its way in: what the caller asked for, and what has been found and done so far. */
@Getter
@Accessors(fluent = true)
@RequiredArgsConstructor
public final class ImportJob {
    public static final int ROWS_AT_ONCE = 2000;

    private final Reading reading;
    private final ImportOptions options;
    private final String fileDigest;
    private final Consumer<Progress> listener;
    /** The same as the faults, where any faulty row is skipped. */
    private final RowFaults skipped;

    private final ImportWarnings warnings;

    private Tally tally = new Tally();
    private boolean leftTraces;

    public record Progress(int done, int total) {}

    /** A row that is to be skipped has failed halfway. All must be rolled back, and stored again without it. */
    static final class StartOver extends RuntimeException {}

    public Header header() {
        return reading.table().header();
    }

    public RowFaults faults() {
        return reading.faults();
    }

    public boolean skipsFaultyRows() {
        return skipped == faults();
    }

    public void report(int done, int total) {
        listener.accept(new Progress(done, total));
    }

    public void notice(Message notice, int line) {
        reading.notices().add(notice, line);
    }

    /** A refusal becomes the row's fault, and the import goes on to find the others. */
    public void attempt(int line, Runnable work) {
        attempt(() -> line, work);
    }

    /** For work on several lines. It is asked afterwards which one it has reached. */
    public void attempt(IntSupplier line, Runnable work) {
        try {
            work.run();
            warnings.collect(line);
        } catch (DomainException e) {
            warnings.discard();
            // No change to the file would help.
            if (e instanceof StoreBusyException || e.reason().key().equals(RowLimit.WRITING)) {
                throw e;
            } else if (e.reason().key().equals(ClosedDays.CODE)) {
                throw e.under("rows[" + line.getAsInt() + "]");
            }
            faults().add(line.getAsInt(), e instanceof TooEarlyException ? e.curedBy(Remedies.REVALUE) : e);
            leftTraces |=
                    !(e instanceof DuplicateResourceException) || tally.suppliersCreated + tally.locationsCreated > 0;
        }
    }

    /** Whether one of a record's lines is faulty. The others are then skipped too, so that no record is half stored. */
    public boolean blamesAny(List<Integer> lines) {
        Integer faulty = lines.stream().filter(faults()::blames).findFirst().orElse(null);
        if (faulty != null && skipsFaultyRows()) {
            lines.stream()
                    .filter(line -> !skipped.blames(line))
                    .forEach(line -> skipped.add(line, "", Message.of("import.row.same.record", faulty), null));
        }
        return faulty != null;
    }

    /** One of the fields will do. The reading goes on without it. */
    public void askFor(List<Remedy> remedies, String... oneOf) {
        try {
            header().require(remedies, oneOf);
        } catch (InvalidRequestException e) {
            faults().postpone(e);
        }
    }

    /**
     * A file that only changes stored records, such as a price list, may lack what new ones need. Where other rows do match, the fault is
     * more likely a mistyped key than a missing column.
     */
    public void requireForNew(
            List<Matching.Keys> rows,
            Map<Integer, Long> matches,
            String codeField,
            List<Remedy> remedies,
            String... oneOf) {
        if (matches.isEmpty()) {
            askFor(remedies, oneOf);
        } else if (Arrays.stream(oneOf).noneMatch(header()::has)) {
            rows.stream().filter(row -> !matches.containsKey(row.line())).forEach(row -> {
                String key = Objects.toString(row.code(), Objects.toString(row.name(), ""));
                faults().add(
                                row.line(),
                                row.code() == null && header().has("name") ? "name" : codeField,
                                Message.of("import.row.unknown", key, oneOf[0]),
                                key);
                remedies.forEach(faults()::suggest);
            });
        }
    }

    /** Refuses the file if it has faults that are not skipped. */
    void finish(boolean couldSkip) {
        if (!skipsFaultyRows() || faults().hasOpenQuestions()) {
            if (couldSkip && !skipsFaultyRows() && tally.created + tally.updated + tally.unchanged > 0) {
                faults().suggest(Remedies.SKIP_FAULTY);
            }
            faults().refuseIfAny();
        } else if (leftTraces) {
            leftTraces = false;
            tally = new Tally();
            throw new StartOver();
        }
        warnings.finish();
    }
}
