package com.smartsupplypro.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets rows of text one below the other on A4 pages, within the area that Letter paper has too. */
public final class Sheets {
    public static final float PAGE_WIDTH = 595.28f;
    public static final float PAGE_HEIGHT = 841.89f;
    public static final float WIDTH = 483;
    public static final float CODE_WIDTH = 170;
    private static final float CODE_HEIGHT = 30;
    private static final float MARGIN = 56;
    private static final float BOTTOM = 752;

    private final Pdf pdf;
    private final List<Pdf.Page> pages = new ArrayList<>();
    private List<Cell> heading = List.of();
    private float top;

    public record Text(@Nullable String content, Pdf.Style style) {
        public static Text title(String content) {
            return new Text(content, new Pdf.Style(16, true, false));
        }

        public static Text plain(@Nullable String content) {
            return new Text(content, new Pdf.Style(9.5f, false, false));
        }

        public static Text strong(@Nullable String content) {
            return new Text(content, new Pdf.Style(9.5f, true, false));
        }

        public static Text small(@Nullable String content) {
            return new Text(content, new Pdf.Style(8, false, true));
        }
    }

    /** {@code left} counts from the margin. */
    public record Cell(float left, float width, boolean flushRight, List<Text> texts) {
        public static Cell at(float left, float width, Text... texts) {
            return new Cell(left, width, false, List.of(texts));
        }

        public static Cell whole(Text... texts) {
            return at(0, WIDTH, texts);
        }
    }

    private record Line(String text, Pdf.Style style, float left, float top) {
        float bottom() {
            return top + style.lineHeight();
        }
    }

    public Sheets(Pdf pdf) throws IOException {
        this.pdf = pdf;
        turnPage();
    }

    /** A row stays on one page if it fits on one. */
    public void row(List<Cell> cells) throws IOException {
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

    /** With bars at the right margin, for which the cells must leave {@link #CODE_WIDTH}. */
    public void rowWithCode(List<Cell> cells, String code) throws IOException {
        if (top + CODE_HEIGHT > BOTTOM) {
            turnPage();
        }
        Pdf.Page page = page();
        Pdf.Style small = Text.small(code).style();
        float belowCode = top + CODE_HEIGHT + small.lineHeight();
        page.text(code, small, MARGIN + WIDTH - (CODE_WIDTH + pdf.width(code, small)) / 2, top + CODE_HEIGHT + 1);
        page.fill(Symbology.bars(code, new Pdf.Box(MARGIN + WIDTH - CODE_WIDTH, top, CODE_WIDTH, CODE_HEIGHT)));
        row(cells);
        top = page.equals(page()) ? Math.max(top, belowCode) : top;
    }

    /** It stands on each further page too, until {@link #endTable}. */
    public void beginTable(List<Cell> cells) throws IOException {
        heading = List.of();
        row(cells);
        rule(0);
        heading = cells;
    }

    public void endTable() {
        heading = List.of();
    }

    public void rule(float grey) throws IOException {
        page().box(MARGIN, top + 3, WIDTH, 0.5f, grey);
        top += 7;
    }

    public void skip(float points) {
        top += points;
    }

    /** On each page, what it belongs to and its number. */
    public void footers(String name, Wording words) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            Text footer = Text.small(words.say("purchasing.document.page", name, i + 1, pages.size()));
            for (Line line : set(List.of(new Cell(0, WIDTH, true, List.of(footer))))) {
                pages.get(i).text(line.text(), line.style(), MARGIN + line.left(), BOTTOM + 14 + line.top());
            }
        }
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
