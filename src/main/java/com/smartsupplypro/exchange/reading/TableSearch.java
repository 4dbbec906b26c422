package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Finds the table in a file, for one kind of list. */
public final class TableSearch {
    private static final int LINES_SEARCHED = 30;
    private static final Set<String> DATA_FOLLOWS = Vocabulary.keysOf("dataFollows");
    private static final Comparator<Header> BY_FIT = Comparator.comparingInt(Header::recognised)
            .thenComparing(header -> !header.startsWithLabel())
            .thenComparingInt(header -> header.titles().size());

    private final List<Grid> grids;
    private final List<String> sheets;
    private final List<Column> known;
    private final ReadOptions options;
    private final Map<String, String> map;

    private record Candidate(Grid grid, List<Line> first, Line titles, Header header) {}

    private TableSearch(List<Grid> grids, List<Column> known, ReadOptions options) {
        this.grids = grids;
        this.known = known;
        this.options = options;
        sheets = grids.stream().map(Grid::sheetName).filter(Objects::nonNull).toList();
        map = pairs(options.map(), pair -> pair.lastIndexOf(':'), "map", "Header:field");
    }

    public static Table find(List<Grid> grids, List<Column> known, ReadOptions options) {
        TableSearch search = new TableSearch(grids, known, options);
        return search.tableOf(search.best());
    }

    private Candidate best() {
        List<Candidate> candidates = new ArrayList<>();
        InvalidRequestException refusal = InvalidRequestException.businessRuleViolation("import.file.empty");
        for (Grid grid : options.sheet() == null || sheets.isEmpty()
                ? grids.stream().filter(grid -> !grid.isHidden()).toList()
                : List.of(grids.get(indexOf(options.sheet())))) {
            List<Line> first = new ArrayList<>();
            try {
                grid.scan(line -> first.add(line) && first.size() < LINES_SEARCHED);
            } catch (InvalidRequestException e) {
                // With the wrong delimiter, quotes stand in the wrong places.
                refusal = e;
            }
            (Boolean.FALSE.equals(options.header()) && !first.isEmpty()
                            ? Stream.of(numbered(grid, first))
                            : first.stream())
                    .map(line -> new Candidate(grid, first, line, plain(line)))
                    .max(Comparator.comparing(Candidate::header, BY_FIT))
                    .ifPresent(candidates::add);
        }
        Candidate best = candidates.stream()
                .max(Comparator.comparing(Candidate::header, BY_FIT))
                .orElse(null);
        if (best == null) {
            throw refusal;
        }
        checkChoice(best.header(), candidates);
        return best;
    }

    private Table tableOf(Candidate found) {
        int headerLine = found.header().line();
        List<Line> below = found.first().stream()
                .filter(line -> line.number() > headerLine)
                .toList();
        Line units =
                headerLine > 0 && !below.isEmpty() && holdsUnits(below.get(0), found.header()) ? below.get(0) : null;
        int lastSkipped =
                units != null ? units.number() : endOfInstructions(below).orElse(headerLine);
        CellEvidence evidence =
                new CellEvidence(new Table(found.grid(), found.header(), lastSkipped + 1, sheets, Set.of()));
        Header header = new Header(found.titles(), units, known, map, evidence);
        pairs(options.defaults(), pair -> pair.indexOf(':'), "default", "field:value")
                .forEach((field, text) -> header.addDefault(known, field, text));

        Set<Message> notices = evidence.notices();
        if (lastSkipped > headerLine) {
            notices.add(Message.of("import.notice.below.header", lastSkipped + 1));
        }
        if (found.grid().isHidden()) {
            notices.add(Message.of("import.notice.hidden.sheet", found.grid().sheetName()));
        }
        if (found.grid().guessedEncoding() != null) {
            notices.add(Message.of("import.notice.encoding", found.grid().guessedEncoding()));
        }
        Table table = new Table(found.grid(), header, lastSkipped + 1, sheets, notices);
        Lookalikes.settle(table, known, evidence.leftOut());
        return table;
    }

    private Header plain(Line line) {
        return new Header(line, null, known, map, HeaderMatching.Evidence.NONE);
    }

    /** Titles from 1, above the first line. In text, the width that most lines have shows up the others. */
    private static Line numbered(Grid grid, List<Line> first) {
        List<Integer> widths = first.stream()
                .map(line -> grid.sheetName() == null ? line.cells().size() : line.usedWidth())
                .toList();
        int width = Collections.max(
                widths,
                Comparator.comparingInt(each -> grid.sheetName() == null ? Collections.frequency(widths, each) : each));
        return new Line(
                0,
                IntStream.rangeClosed(1, width)
                        .<@Nullable Cell>mapToObj(i -> new Cell.Typed(Integer.toString(i), true))
                        .toList(),
                false);
    }

    private static boolean holdsUnits(Line line, Header header) {
        if (line.cells().stream()
                .filter(Objects::nonNull)
                .allMatch(cell -> cell.shown().matches("[-–]+"))) {
            return true;
        }
        return header.meanings().entrySet().stream()
                        .filter(entry -> line.at(entry.getKey()) != null)
                        .allMatch(entry ->
                                (entry.getValue().column().isNumeric() && Remarks.isUnit(line.textAt(entry.getKey())))
                                        || line.textAt(entry.getKey()).matches("[-–]|[(\\[].*[)\\]]"))
                && header.meanings().entrySet().stream()
                        .anyMatch(entry ->
                                entry.getValue().column().isNumeric() && Remarks.isUnit(line.textAt(entry.getKey())));
    }

    /** A template has its fields' technical names below the header, then instructions, and then a line that ends them. */
    private Optional<Integer> endOfInstructions(List<Line> below) {
        if (below.isEmpty() || plain(below.get(0)).recognised() < 2) {
            return Optional.empty();
        }
        return below.stream()
                .filter(line -> line.usedWidth() == 1
                        && (line.textAt(0).matches("-{3,}") || DATA_FOLLOWS.contains(Vocabulary.key(line.textAt(0)))))
                .map(Line::number)
                .findFirst();
    }

    private void checkChoice(Header header, List<Candidate> candidates) {
        List<String> equal = candidates.stream()
                .filter(other -> other.header().recognised() == header.recognised())
                .map(other -> other.grid().sheetName())
                .filter(Objects::nonNull)
                .toList();
        if (header.recognised() > 0 && equal.size() > 1) {
            throw InvalidRequestException.inField("sheet", Message.of("import.option.sheet.needed", Listing.of(sheets)))
                    .curedBy(new Remedy(
                            null, equal.stream().map(name -> "sheet=" + name).toList()));
        }
        for (String title : map.keySet()) {
            if (header.positionsOf(title).isEmpty()) {
                throw InvalidRequestException.inField(
                        "map",
                        Message.of(
                                "import.option.map.header",
                                title,
                                Listing.of(header.titles().stream().limit(50).toList())));
            }
        }
    }

    private int indexOf(String sheet) {
        int named = sheets.stream().map(Texts::key).toList().indexOf(Texts.key(sheet));
        int index = named >= 0 ? named : NumberUtils.toInt(sheet) - 1;
        if (index < 0 || index >= sheets.size()) {
            throw InvalidRequestException.inField(
                    "sheet", Message.of("import.option.sheet.unknown", sheet, Listing.of(sheets)));
        }
        return index;
    }

    private static Map<String, String> pairs(
            @Nullable List<String> pairs, ToIntFunction<String> colonIn, String option, String form) {
        Map<String, String> split = new LinkedHashMap<>();
        for (String pair : Objects.<List<String>>requireNonNullElse(pairs, List.of())) {
            int colon = colonIn.applyAsInt(pair);
            if (colon < 0) {
                throw InvalidRequestException.invalidFormat(option, form);
            }
            split.put(
                    pair.substring(0, colon).strip(), pair.substring(colon + 1).strip());
        }
        return split;
    }
}
