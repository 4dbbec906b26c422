package com.smartsupplypro.exchange.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a merged cell's value to each of its rows, in its first column. */
final class MergedCells {
    private final Deque<Range> ahead;
    private final Map<Range, Cell> open = new HashMap<>();

    /** Rows count from 1, and columns from 0. */
    record Range(int firstRow, int lastRow, int column) {}

    MergedCells(List<Range> ranges) {
        ahead = ranges.stream()
                .filter(range -> range.lastRow() > range.firstRow())
                .sorted(Comparator.comparingInt(Range::firstRow))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Lines must come in their order. */
    Line fill(Line line) {
        while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= line.number()) {
            Range range = ahead.removeFirst();
            Cell value = range.firstRow() == line.number() ? line.at(range.column()) : null;
            if (value != null) {
                open.put(range, value);
            }
        }
        open.keySet().removeIf(range -> range.lastRow() < line.number());
        if (open.isEmpty()) {
            return line;
        }
        List<@Nullable Cell> cells = new ArrayList<>(line.cells());
        open.forEach((range, value) -> {
            while (cells.size() <= range.column()) {
                cells.add(null);
            }
            cells.set(range.column(), value);
        });
        return new Line(line.number(), cells, line.hidden());
    }
}
