package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.exchange.sheet.Grids;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The part of a file that holds the list: the right sheet or delimiter, from its header on. */
public record Table(Grid grid, Header header, List<String> sheets) {
    private static final int LINES_SEARCHED = 30;
    private static final Comparator<Header> BY_FIT = Comparator.comparingInt(Header::recognised)
            .thenComparing(header -> !header.startsWithLabel())
            .thenComparingInt(header -> header.titles().size());

    public static Table find(byte[] file, List<Column> known, ReadOptions options) {
        List<Grid> grids = Grids.of(file, options.encoding());
        List<String> sheets =
                grids.stream().map(Grid::sheetName).filter(Objects::nonNull).toList();
        Map<String, String> asked = pairs(options.map());
        Map<String, String> overrides = new HashMap<>();
        asked.forEach((title, field) -> overrides.put(Texts.key(title), Texts.key(field)));
        List<Table> candidates = new ArrayList<>();
        InvalidRequestException refusal = InvalidRequestException.businessRuleViolation("import.file.empty");
        for (Grid grid : options.sheet() == null || sheets.isEmpty()
                ? grids
                : List.of(grids.get(indexOf(options.sheet(), sheets)))) {
            List<Line> first = new ArrayList<>();
            try {
                grid.scan(line -> first.add(line) && first.size() < LINES_SEARCHED);
            } catch (InvalidRequestException e) {
                // With the wrong delimiter, quotes stand in the wrong places.
                refusal = e;
            }
            first.stream()
                    .map(line -> Header.of(line, known, overrides))
                    .max(BY_FIT)
                    .ifPresent(header -> candidates.add(new Table(grid, header, sheets)));
        }
        Table best = candidates.stream()
                .max(Comparator.comparing(Table::header, BY_FIT))
                .orElse(null);
        if (best == null) {
            throw refusal;
        }
        best.checkChoice(candidates, asked.keySet());
        return best;
    }

    /** Hands over the rows below the header. */
    public void forEachLine(Consumer<Line> reader) {
        grid.scan(line -> {
            if (line.number() > header.line() && !header.isRepeatedBy(line)) {
                reader.accept(line);
            }
            return true;
        });
    }

    /** The text of each line above the header. */
    List<String> titleLines() {
        List<String> lines = new ArrayList<>();
        grid.scan(line -> line.number() < header.line()
                && lines.add(line.cells().stream()
                        .filter(Objects::nonNull)
                        .map(Cell::shown)
                        .collect(Collectors.joining(" "))));
        return lines;
    }

    private void checkChoice(List<Table> candidates, Set<String> mappedTitles) {
        if (!sheets.isEmpty()
                && header.recognised() > 0
                && candidates.stream()
                                .filter(other -> other.header.recognised() == header.recognised())
                                .count()
                        > 1) {
            throw InvalidRequestException.inField(
                    "sheet", Message.of("import.option.sheet.needed", Listing.of(sheets)));
        }
        for (String title : mappedTitles) {
            if (header.titles().stream().map(Texts::key).noneMatch(Texts.key(title)::equals)) {
                throw InvalidRequestException.inField(
                        "map",
                        Message.of(
                                "import.option.map.header",
                                title,
                                Listing.of(header.titles().stream().limit(50).toList())));
            }
        }
    }

    private static int indexOf(String sheet, List<String> sheets) {
        int named = sheets.stream().map(Texts::key).toList().indexOf(Texts.key(sheet));
        int index = named >= 0 ? named : NumberUtils.toInt(sheet) - 1;
        if (index < 0 || index >= sheets.size()) {
            throw InvalidRequestException.inField(
                    "sheet", Message.of("import.option.sheet.unknown", sheet, Listing.of(sheets)));
        }
        return index;
    }

    private static Map<String, String> pairs(@Nullable List<String> pairs) {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String pair : Objects.<List<String>>requireNonNullElse(pairs, List.of())) {
            int colon = pair.lastIndexOf(':');
            if (colon < 0) {
                throw InvalidRequestException.invalidFormat("map", "Header:field");
            }
            overrides.put(
                    pair.substring(0, colon).strip(), pair.substring(colon + 1).strip());
        }
        return overrides;
    }
}
