package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.TooLargeException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table's rows with just the cells that are used, held until the whole file has shown how it writes them. */
final class KeptRows {
    private static final int MOST_ROWS = 200_000;
    private static final Message HIDDEN = Message.of("import.notice.hidden.rows");

    private final Reading reading;
    private final Header header;
    private final Deque<Row> rows = new ArrayDeque<>();
    private final boolean sameWidth;

    /** {@code width} counts all cells of the row, empty ones too. */
    record Row(int line, int width, boolean overflows, boolean mayBeSplit, List<@Nullable Cell> cells) {}

    /** The cells are in the order of the header's meanings. */
    KeptRows(Reading reading, CellReader reader) {
        this.reading = reading;
        header = reading.table().header();
        TotalsRows totals = new TotalsRows(reading.table());
        reading.table().forEachLine(line -> {
            totals.observe(line);
            keep(line, reader);
        });
        Set<Integer> sums = totals.find();
        leaveOut(row -> sums.contains(row.line()), Message.of("import.notice.totals"));
        leaveOut(
                row -> !row.overflows() && row.cells().stream().allMatch(Objects::isNull),
                Message.of("import.notice.nothing"));
        if (rows.isEmpty()) {
            throw InvalidRequestException.businessRuleViolation("import.file.no.rows");
        } else if (rows.size() > MOST_ROWS) {
            throw tooMany();
        }
        sameWidth = rows.stream().mapToInt(Row::width).distinct().count() == 1;
        if (isCutOff()) {
            blame(rows.removeLast(), "import.row.cut.off");
        }
    }

    boolean allCells(int index, Predicate<@Nullable Cell> test) {
        return rows.stream().allMatch(row -> test.test(row.cells().get(index)));
    }

    /** Lets go of each row as it hands it over. One whose cells are out of place is reported instead. */
    void drain(Consumer<Row> reader) {
        for (Row row = rows.poll(); row != null; row = rows.poll()) {
            // Extra cells that are empty may be a habit of the file, or a row's last cell pushed out by a stray
            // delimiter.
            boolean shifted = row.overflows() || (row.width() > header.rawWidth() && (!sameWidth || row.mayBeSplit()));
            if (shifted && reading.table().grid().sheetName() == null) {
                blame(row, "import.row.too.many.cells");
            } else {
                reader.accept(row);
            }
        }
    }

    private void keep(Line line, CellReader reader) {
        // One more may be the totals.
        if (rows.size() > MOST_ROWS) {
            throw tooMany();
        }
        if (line.hidden()) {
            reading.notices().add(HIDDEN, line.number());
        }
        List<@Nullable Cell> cells = new ArrayList<>(header.meanings().size());
        header.meanings().forEach((i, meaning) -> {
            reader.observe(meaning.column(), line.at(i));
            cells.add(line.at(i));
        });
        boolean mayBeSplit = line.cells().size() > header.rawWidth()
                && reading.table().grid().splitsAtCommas()
                && hasSplitAmount(line);
        rows.add(new Row(
                line.number(),
                line.cells().size(),
                line.usedWidth() > header.titles().size(),
                mayBeSplit,
                cells));
    }

    private void leaveOut(Predicate<Row> needless, Message notice) {
        rows.stream().filter(needless).forEach(row -> reading.notices().add(notice, row.line()));
        rows.removeIf(needless);
    }

    // Some programs leave out a row's empty last cells, so a short row alone says nothing.
    private boolean isCutOff() {
        int full = header.titles().size();
        return reading.table().grid().endsInsideLine()
                && rows.size() > 2
                && rows.getLast().width() < full
                && rows.stream().filter(row -> row.width() < full).count() == 1;
    }

    private boolean hasSplitAmount(Line line) {
        return header.meanings().entrySet().stream()
                .anyMatch(column -> column.getValue().column().isAmount()
                        && line.at(column.getKey()) instanceof Cell.Typed whole
                        && Numbers.isPlain(whole.shown())
                        && line.at(column.getKey() + 1) instanceof Cell.Typed rest
                        && rest.shown().matches("\\d{1,4}(\\.\\d+)?"));
    }

    private void blame(Row row, String key) {
        reading.faults()
                .add(
                        row.line(),
                        "",
                        Message.of(key, row.width(), header.titles().size()),
                        null);
    }

    private static TooLargeException tooMany() {
        return new TooLargeException("error.limit.import.rows", MOST_ROWS);
    }
}
