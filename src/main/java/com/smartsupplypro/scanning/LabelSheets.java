package com.smartsupplypro.scanning;

import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Symbology;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Draws labels: bars below the text, or a square to its left. */
@RequiredArgsConstructor
final class LabelSheets {
    private static final String CUT = "…";
    private static final float SHARE_OF_BARS = 0.36f;

    private final Pdf pdf;
    private final @Nullable Symbology symbology;

    static byte[] toPdf(List<Label> labels, LabelRequest request) {
        LabelLayout layout = Objects.requireNonNullElse(request.layout(), LabelLayout.A4_21);
        return Pdf.of("Labels", layout.widthInPoints(), layout.heightInPoints(), pdf -> {
            LabelSheets sheets = new LabelSheets(pdf, request.symbology());
            int first = Objects.requireNonNullElse(request.skip(), 0) % layout.perPage();
            for (Iterator<Label> rest = labels.iterator(); rest.hasNext(); first = 0) {
                try (Pdf.Page page = pdf.addPage()) {
                    for (int place = first; place < layout.perPage() && rest.hasNext(); place++) {
                        sheets.draw(rest.next(), page, layout.area(place));
                    }
                }
            }
        });
    }

    private void draw(Label label, Pdf.Page page, Pdf.Box area) throws IOException {
        String code = label.code().text();
        float textHeight = area.height() * (1 - SHARE_OF_BARS);
        List<Pdf.Box> bars = symbology == Symbology.QR
                ? List.of()
                : Symbology.bars(
                        code,
                        new Pdf.Box(area.left(), area.top() + textHeight, area.width(), area.height() - textHeight));
        if (bars.isEmpty()) {
            float side = Math.min(area.height(), area.width() * 0.42f);
            page.fill(Symbology.square(
                    code, new Pdf.Box(area.left(), area.top() + (area.height() - side) / 2, side, side)));
            write(label, page, new Pdf.Box(area.left() + side + 3, area.top(), area.width() - side - 3, area.height()));
        } else {
            page.fill(bars);
            write(label, page, new Pdf.Box(area.left(), area.top(), area.width(), textHeight - 2));
        }
    }

    private void write(Label label, Pdf.Page page, Pdf.Box area) throws IOException {
        float size = Math.max(6, Math.min(area.height() / 5.3f, area.width() / 11));
        Pdf.Style bold = new Pdf.Style(size, true, false);
        Pdf.Style plain = new Pdf.Style(size * 0.85f, false, false);
        int titleLines =
                Math.max(1, (int) ((area.height() - label.details().size() * plain.lineHeight()) / bold.lineHeight()));
        float top = area.top();
        for (String line : cut(label.title(), bold, area.width(), titleLines)) {
            page.text(line, bold, area.left(), top);
            top += bold.lineHeight();
        }
        for (int i = 0; i < label.details().size(); i++) {
            int free = (int) ((area.top() + area.height() - top) / plain.lineHeight())
                    - (label.details().size() - 1 - i);
            for (String line : cut(label.details().get(i), plain, area.width(), Math.max(1, free))) {
                page.text(line, plain, area.left(), top);
                top += plain.lineHeight();
            }
        }
    }

    private List<String> cut(String text, Pdf.Style style, float width, int most) throws IOException {
        List<String> lines = pdf.wrap(text, style, width);
        if (lines.size() <= most) {
            return lines;
        }
        String rest = String.join(" ", lines.subList(most - 1, most + 1));
        while (!rest.isEmpty() && pdf.width(rest + CUT, style) > width) {
            rest = rest.substring(0, rest.length() - 1);
        }
        return Stream.concat(lines.stream().limit(most - 1L), Stream.of(rest + CUT))
                .toList();
    }
}
