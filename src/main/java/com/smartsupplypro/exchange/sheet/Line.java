package com.smartsupplypro.exchange.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row, with the number that an editor shows for it. An empty cell is null. */
public record Line(int number, List<@Nullable Cell> cells, boolean hidden) {
    public @Nullable Cell at(int column) {
        return column < cells.size() ? cells.get(column) : null;
    }

    public String textAt(int column) {
        Cell cell = at(column);
        return cell == null ? "" : cell.shown();
    }

    /** Up to the last cell that holds something. */
    public int usedWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1) == null) {
            width--;
        }
        return width;
    }

    /** With the cells of another part of the same row. */
    Line with(Line other) {
        return new Line(
                number,
                IntStream.range(0, Math.max(cells.size(), other.cells.size()))
                        .<@Nullable Cell>mapToObj(i -> other.at(i) == null ? at(i) : other.at(i))
                        .toList(),
                hidden || other.hidden);
    }
}
