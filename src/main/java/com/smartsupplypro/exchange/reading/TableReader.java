package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.TooLargeException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a table's rows into values, once the whole file has shown how it writes numbers and dates. */
@Component
@RequiredArgsConstructor
public class TableReader {
    private static final int MOST_ROWS = 200_000;

    private final Currencies currencies;

    /** The cells of the columns that are used. {@code width} counts all cells of the row, empty ones too. */
    private record Kept(int line, int width, boolean overflows, boolean mayBeSplit, List<@Nullable Cell> cells) {}

    /** A row whose cells are out of place is reported and left out. */
    public <R> List<R> read(Table table, ReadOptions options, RowFaults faults, Function<Values, R> toRow) {
        Header header = table.header();
        header.checkUnambiguous();
        checkCurrency(table);

        CellReader cells = new CellReader(currencies, options, table.grid());
        Deque<Kept> kept = keep(table, cells);
        List<@Nullable Column> columns = columnsThatFit(header, kept, cells);
        boolean sameWidth = kept.stream().mapToInt(Kept::width).distinct().count() == 1;
        if (isCutOff(table, kept)) {
            Kept last = kept.removeLast();
            faults.add(
                    last.line(),
                    new FieldFault(
                            "",
                            Message.of(
                                    "import.row.cut.off",
                                    last.width(),
                                    header.titles().size()),
                            null));
        }
        List<R> rows = new ArrayList<>(kept.size());
        // Each row lets go of its cells as it gets its values.
        for (Kept row = kept.poll(); row != null; row = kept.poll()) {
            // Extra cells that are empty may be a habit of the file, or a row's last cell pushed out by a stray
            // delimiter.
            boolean shifted = row.overflows() || (row.width() > header.rawWidth() && (!sameWidth || row.mayBeSplit()));
            if (shifted && table.grid().sheetName() == null) {
                faults.add(
                        row.line(),
                        new FieldFault(
                                "",
                                Message.of(
                                        "import.row.too.many.cells",
                                        row.width(),
                                        header.titles().size()),
                                null));
            } else {
                rows.add(toRow.apply(values(row, columns, cells, faults)));
            }
        }
        return rows;
    }

    private static Deque<Kept> keep(Table table, CellReader reader) {
        Header header = table.header();
        Deque<Kept> kept = new ArrayDeque<>();
        table.forEachLine(line -> {
            if (kept.size() == MOST_ROWS) {
                throw new TooLargeException("error.limit.import.rows", MOST_ROWS);
            }
            List<@Nullable Cell> cells = new ArrayList<>(header.columns().size());
            header.columns().forEach((i, column) -> {
                reader.observe(column, line.at(i));
                cells.add(line.at(i));
            });
            boolean mayBeSplit = line.cells().size() > header.rawWidth()
                    && table.grid().splitsAtCommas()
                    && hasSplitAmount(line, header);
            kept.add(new Kept(
                    line.number(),
                    line.cells().size(),
                    line.usedWidth() > header.titles().size(),
                    mayBeSplit,
                    cells));
        });
        if (kept.isEmpty()) {
            throw InvalidRequestException.businessRuleViolation("import.file.no.rows");
        }
        return kept;
    }

    /** In the order of the kept cells, with null for a column that is left out. */
    private static List<@Nullable Column> columnsThatFit(Header header, Deque<Kept> kept, CellReader reader) {
        List<@Nullable Column> columns = new ArrayList<>();
        new TreeMap<>(header.columns()).forEach((position, column) -> {
            int index = columns.size();
            boolean fits = column.onlyIfAll() == null
                    || kept.stream()
                            .allMatch(row -> reader.fits(column, row.cells().get(index)));
            columns.add(!fits && header.disregard(position) ? null : column);
        });
        return columns;
    }

    // Some programs leave out a row's empty last cells, so a short row alone says nothing.
    private static boolean isCutOff(Table table, Deque<Kept> kept) {
        int full = table.header().titles().size();
        return table.grid().endsInsideLine()
                && kept.size() > 2
                && kept.getLast().width() < full
                && kept.stream().filter(row -> row.width() < full).count() == 1;
    }

    private static boolean hasSplitAmount(Line line, Header header) {
        return header.columns().entrySet().stream()
                .anyMatch(column -> column.getValue().content() == Column.Content.AMOUNT
                        && line.at(column.getKey()) instanceof Cell.Typed whole
                        && Numbers.isPlain(whole.shown())
                        && line.at(column.getKey() + 1) instanceof Cell.Typed rest
                        && rest.shown().matches("\\d{1,4}(\\.\\d+)?"));
    }

    private static Values values(Kept row, List<@Nullable Column> columns, CellReader reader, RowFaults faults) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = row.cells().get(i);
            Column column = columns.get(i);
            if (column != null && cell != null && !(cell instanceof Cell.Absent)) {
                try {
                    values.put(column.field(), reader.read(column, cell));
                } catch (InvalidRequestException e) {
                    faults.add(row.line(), new FieldFault(column.field(), e.reason(), cell.shown()));
                }
            }
        }
        return new Values(row.line(), values);
    }

    private void checkCurrency(Table table) {
        Header header = table.header();
        header.columns().forEach((i, column) -> {
            if (column.content() == Column.Content.AMOUNT) {
                try {
                    currencies.strip(header.titles().get(i));
                    table.titleLines().forEach(currencies::checkTitle);
                } catch (InvalidRequestException e) {
                    throw e.blaming(column.field(), header.titles().get(i));
                }
            }
        });
    }
}
