package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.ReadOptions;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.exchange.reading.Table;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.inventory.books.TooEarlyException;
import com.smartsupplypro.inventory.books.closing.ClosedDays;
import com.smartsupplypro.validation.NamedFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.experimental.Accessors;
import org.jspecify.annotations.Nullable;

/** One file on its way in: what the caller asked for, and what has been found and done so far. */
@Getter
@Accessors(fluent = true)
@RequiredArgsConstructor
final class ImportJob {
    static final int ROWS_AT_ONCE = 2000;

    private final Table table;
    private final ReadOptions reading;
    private final Choices choices;
    private final Consumer<Progress> listener;
    private final RowFaults faults = new RowFaults();
    private int created;
    private int updated;
    private int unchanged;
    private int quantitiesIgnored;

    record Choices(
            @Schema(description = "Items: books a differing quantity as a stock count") @Nullable
            Boolean counts,

            @Schema(description = "Movements: imports a file again") @Nullable
            Boolean force,

            @Schema(description = "Movements: allows a change of the past, and revalues all that follows it") @Nullable
            Boolean revalue) {}

    record Progress(int done, int total) {}

    record ImportResult(
            int rows,
            int created,
            int updated,
            int unchanged,
            int quantitiesIgnored,
            Map<String, String> columns,
            List<String> ignoredColumns) {}

    void report(int done, int total) {
        listener.accept(new Progress(done, total));
    }

    void countCreated() {
        created++;
    }

    void countUpdate(boolean changed) {
        updated += changed ? 1 : 0;
        unchanged += changed ? 0 : 1;
    }

    void countIgnoredQuantity() {
        quantitiesIgnored++;
    }

    /** A refusal becomes the row's fault, and the import goes on to find the others. */
    void attempt(int line, Runnable work) {
        try {
            work.run();
        } catch (TooEarlyException e) {
            faults.add(line, e);
            faults.suggest(TooEarlyException.REMEDY);
        } catch (DomainException e) {
            // No change to the file would help.
            if (e.reason().key().equals(ClosedDays.CODE)) {
                throw e.under("rows[" + line + "]");
            }
            faults.add(line, e);
        }
    }

    /**
     * A file that only changes stored records, such as a price list, may lack what new ones need. Where other rows do match, the fault is
     * more likely a mistyped key than a missing column.
     */
    void requireForNew(List<Matching.Keys> rows, Map<Integer, Long> matches, String codeField, String... oneOf) {
        if (matches.isEmpty()) {
            table.header().require(oneOf);
        } else if (Arrays.stream(oneOf).noneMatch(table.header()::has)) {
            rows.stream().filter(row -> !matches.containsKey(row.line())).forEach(row -> {
                String key = Objects.toString(row.code(), Objects.toString(row.name(), ""));
                faults.add(
                        row.line(),
                        new FieldFault(
                                row.code() == null && table.header().has("name") ? "name" : codeField,
                                Message.of("import.row.unknown", key, oneOf[0]),
                                key));
            });
        }
    }

    /** The request's fields that the file has a column for. */
    NamedFields namedFields() {
        return new NamedFields(Set.copyOf(table.header().fieldsByTitle().values()));
    }

    ImportResult finish() {
        faults.refuseIfAny();
        return new ImportResult(
                created + updated + unchanged,
                created,
                updated,
                unchanged,
                quantitiesIgnored,
                table.header().fieldsByTitle(),
                table.header().ignoredTitles());
    }
}
