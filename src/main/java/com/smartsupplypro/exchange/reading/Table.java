package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.exchange.sheet.Line;
import com.smartsupplypro.i18n.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The part of a file that holds the list: the right sheet or delimiter, from its header on. */
public record Table(Grid grid, Header header, int firstLine, List<String> sheets, Set<Message> notices) {
    private static final int LINES_SAMPLED = 200;

    /** Hands over the rows below the header. */
    public void forEachLine(Consumer<Line> reader) {
        scan(line -> {
            reader.accept(line);
            return true;
        });
    }

    /** The titles of the columns that nobody has given a meaning, and that begin with dates. */
    public List<String> unknownDateColumns() {
        List<Line> lines = firstLines();
        return IntStream.range(0, header.titles().size())
                .filter(header::isUnknown)
                .filter(i -> {
                    List<Cell> cells = lines.stream()
                            .map(line -> line.at(i))
                            .filter(Objects::nonNull)
                            .toList();
                    return cells.stream().filter(Dates::looksLikeOne).count() * 2 > cells.size();
                })
                .mapToObj(i -> StringUtils.defaultIfEmpty(header.titles().get(i), Integer.toString(i + 1)))
                .toList();
    }

    public boolean hasEmptyColumn(String field) {
        return IntStream.range(0, header.titles().size())
                .anyMatch(i -> field.equals(header.fieldAt(i)) && allCells(i, cell -> false));
    }

    /** What the first rows have in a field's column. */
    public List<String> firstTexts(String field) {
        return header.positionOf(field).stream()
                .flatMap(i -> firstLines().stream().map(line -> line.at(i)))
                .filter(Objects::nonNull)
                .map(Codes::asShown)
                .toList();
    }

    /** Whether one of the first rows has this figure in a field's column. */
    public Predicate<BigDecimal> firstFigures(String field) {
        Set<Double> figures = header.positionOf(field).stream()
                .flatMap(i -> firstLines().stream().map(line -> line.at(i)))
                .flatMap(cell ->
                        Arrays.stream(ReadOptions.DecimalMark.values()).map(mark -> Numbers.roughly(cell, mark)))
                .collect(Collectors.toSet());
        return figure -> figures.contains(figure.doubleValue());
    }

    List<Line> firstLines() {
        List<Line> lines = new ArrayList<>();
        scan(line -> lines.add(line) && lines.size() < LINES_SAMPLED);
        return lines;
    }

    /** Of those that are not empty. */
    boolean allCells(int position, Predicate<Cell> test) {
        return allLines(line -> {
            Cell cell = line.at(position);
            return cell == null || cell instanceof Cell.Absent || test.test(cell);
        });
    }

    boolean allLines(Predicate<Line> test) {
        AtomicBoolean all = new AtomicBoolean(true);
        scan(line -> {
            all.set(test.test(line));
            return all.get();
        });
        return all.get();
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

    void scan(Predicate<Line> reader) {
        grid.scan(line -> line.number() < firstLine || header.isRepeatedBy(line) || reader.test(line));
    }
}
