package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.pdf.Pdf;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Sets rows of text one below the other on A4 pages, within the area that Letter paper has too. */
final class Sheets {
    static final float PAGE_WIDTH = 595.28f;
    static final float PAGE_HEIGHT = 841.89f;
    static final float WIDTH = 483;
    private static final float MARGIN = 56;
    private static final float BOTTOM = 752;

    private final Pdf pdf;
    private final List<Pdf.Page> pages = new ArrayList<>();
    private List<Cell> heading = List.of();
    private float top;

    record Text(@Nullable String content, Pdf.Style style) {}

    /** {@code left} counts from the margin. */
    record Cell(float left, float width, boolean flushRight, List<Text> texts) {}

    private record Line(String text, Pdf.Style style, float left, float top) {
        float bottom() {
            return top + style.lineHeight();
        }
    }

    Sheets(Pdf pdf) throws IOException {
        this.pdf = pdf;
        turnPage();
    }

    /** A row stays on one page if it fits on one. */
    void row(List<Cell> cells) throws IOException {
        List<Line> lines = set(cells);
        float height = lines.stream().map(Line::bottom).max(Float::compare).orElse(0f);
        if (top + height > BOTTOM && height < (BOTTOM - MARGIN) / 2) {
            turnPage();
        }
        float origin = top;
        for (Line line : lines) {
            if (origin + line.bottom() > BOTTOM) {
                turnPage();
                origin = top - line.top();
            }
            page().text(line.text(), line.style(), MARGIN + line.left(), origin + line.top());
        }
        top = origin + height;
    }

    /** It stands on each further page too, until {@link #endTable}. */
    void beginTable(List<Cell> cells) throws IOException {
        heading = List.of();
        row(cells);
        rule(0);
        heading = cells;
    }

    void endTable() {
        heading = List.of();
    }

    void rule(float grey) throws IOException {
        page().box(MARGIN, top + 3, WIDTH, 0.5f, grey);
        top += 7;
    }

    void skip(float points) {
        top += points;
    }

    void footers(IntFunction<Cell> ofPage) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            for (Line line : set(List.of(ofPage.apply(i + 1)))) {
                pages.get(i).text(line.text(), line.style(), MARGIN + line.left(), BOTTOM + 14 + line.top());
            }
        }
    }

    int pageCount() {
        return pages.size();
    }

    private List<Line> set(List<Cell> cells) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (Cell cell : cells) {
            float down = 0;
            for (Text text : cell.texts()) {
                for (String line : text.content() == null
                        ? List.<String>of()
                        : pdf.wrap(text.content(), text.style(), cell.width())) {
                    lines.add(new Line(
                            line,
                            text.style(),
                            cell.left() + (cell.flushRight() ? cell.width() - pdf.width(line, text.style()) : 0),
                            down));
                    down += text.style().lineHeight();
                }
            }
        }
        lines.sort(Comparator.comparing(Line::top));
        return lines;
    }

    private void turnPage() throws IOException {
        pages.add(pdf.addPage());
        top = MARGIN;
        if (!heading.isEmpty()) {
            beginTable(heading);
        }
    }

    private Pdf.Page page() {
        return pages.get(pages.size() - 1);
    }
}
