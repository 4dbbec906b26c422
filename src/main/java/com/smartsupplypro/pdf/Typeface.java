package com.smartsupplypro.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The font of one document: Liberation Sans, which comes with PDFBox and has Latin, Greek and Cyrillic. */
final class Typeface {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String LACKING = "□";
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]");

    private final TrueTypeFont outlines;
    private final CmapLookup glyphs;
    final PDFont font;

    Typeface(PDDocument document) throws IOException {
        try (InputStream file = Objects.requireNonNull(PDFont.class.getResourceAsStream(FILE))) {
            outlines = new TTFParser().parse(new RandomAccessReadBuffer(file));
        }
        // Ligatures would make the text harder to search and copy.
        outlines.setEnableGsub(false);
        document.registerTrueTypeFontForClosing(outlines);
        glyphs = outlines.getUnicodeCmapLookup();
        font = PDType0Font.load(document, outlines, true);
    }

    /** One line, with a box for each character that the font lacks. */
    String printable(String text) {
        String seen = SPACE.matcher(UNSEEN.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .replace('\u2011', '-');
        return seen.codePoints()
                .mapToObj(letter -> glyphs.getGlyphId(letter) == 0 ? LACKING : Character.toString(letter))
                .collect(Collectors.joining());
    }

    float width(String printable, float size) throws IOException {
        return font.getStringWidth(printable) * size / 1000;
    }

    /** Breaks at line breaks and between words, and within a word that is too long. */
    List<String> wrap(String text, float size, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = printable(paragraph).strip();
            do {
                int end = lengthThatFits(rest, size, width);
                lines.add(rest.substring(0, end).strip());
                rest = rest.substring(end).strip();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    private int lengthThatFits(String text, float size, float width) throws IOException {
        float used = 0;
        for (int i = 0; i < text.length(); i++) {
            used += width(text.substring(i, i + 1), size);
            if (used > width && i > 0) {
                BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
                breaks.setText(text);
                int beforeWord = breaks.preceding(i + 1);
                return beforeWord > 0 ? beforeWord : i;
            }
        }
        return text.length();
    }
}
