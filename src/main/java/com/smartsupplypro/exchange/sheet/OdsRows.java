package com.smartsupplypro.exchange.sheet;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.smartsupplypro.error.TooLargeException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The rows of one OpenDocument table that hold something. The format writes equal rows and cells once, with a count. */
@RequiredArgsConstructor
final class OdsRows implements Callable<@Nullable Line> {
    private static final int MOST_ROWS = 1 << 20;
    private static final int WIDEST = 16_384;
    private static final Pattern PADDED = Pattern.compile("([^\"\\d]*)(\\d+)");
    private static final Pattern WITH_DECIMALS = Pattern.compile("\\d+[.,](\\d{1,30})");

    private final XMLStreamReader xml;
    private final NumberCells numbers = new NumberCells();
    private final List<MergedCells.Range> merged = new ArrayList<>();
    private List<@Nullable Cell> cells = List.of();
    private boolean hidden;
    private int number;
    private int repeats;
    private long textLength;

    @Override
    public @Nullable Line call() throws XMLStreamException {
        while (repeats == 0) {
            int event = xml.next();
            if (event == END_ELEMENT && xml.getLocalName().equals("table")) {
                return null;
            } else if (event == START_ELEMENT && xml.getLocalName().equals("table-row")) {
                readRow();
            } else if (event == START_ELEMENT && xml.getLocalName().equals("shapes")) {
                skip(xml);
            }
        }
        repeats--;
        textLength += cells.size();
        return new Line(++number, cells, hidden);
    }

    List<MergedCells.Range> merged() {
        return merged;
    }

    /** Counts each cell that has been handed over too, however short the file has written it. */
    long textLength() {
        return textLength;
    }

    /** Empty if it is absent. The name's namespace does not count. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** To the end of the element that has just begun. */
    static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        }
    }

    private void readRow() throws XMLStreamException {
        int times = count("number-rows-repeated", MOST_ROWS);
        hidden = attribute(xml, "visibility").matches("collapse|filter");
        cells = new ArrayList<>();
        for (int column = 0; xml.nextTag() == START_ELEMENT; ) {
            int width = count("number-columns-repeated", WIDEST);
            int height = count("number-rows-spanned", MOST_ROWS);
            boolean covered = xml.getLocalName().startsWith("covered");
            Cell cell = readCell();
            if (cell != null && !covered) {
                if (column + width > WIDEST) {
                    throw new TooLargeException("error.limit.import.columns", WIDEST);
                }
                if (height > 1) {
                    merged.add(new MergedCells.Range(number + 1, number + height, column));
                }
                cells.addAll(Collections.<@Nullable Cell>nCopies(column - cells.size(), null));
                cells.addAll(Collections.nCopies(width, cell));
            }
            column = Math.min(column + width, WIDEST);
        }
        repeats = cells.isEmpty() ? 0 : times;
        number = Math.addExact(number, times - repeats);
    }

    private @Nullable Cell readCell() throws XMLStreamException {
        Map<String, String> given = new HashMap<>();
        boolean error = false;
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            // LibreOffice gives a cell's type twice, and only its own attribute knows errors.
            error |= xml.getAttributeLocalName(i).equals("value-type")
                    && xml.getAttributeValue(i).equals("error");
            given.putIfAbsent(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        String shown = readText();
        String value = given.get("value");
        if (error) {
            return new Cell.Broken(shown);
        } else if (given.containsKey("formula")
                && shown.isEmpty()
                && (value == null ? !given.containsKey("value-type") : value.equals("0"))) {
            return new Cell.Broken(given.getOrDefault("formula", "").replaceFirst("^\\w+:", ""));
        } else if (given.get("date-value") != null) {
            return dateOf(given.get("date-value").replace("Z", ""));
        } else if (value != null && !value.isBlank() && !"string".equals(given.get("value-type"))) {
            return NumberCells.isNoNumber(value)
                    ? NumberCells.NO_NUMBER
                    : numbers.of(
                            new BigDecimal(value),
                            0,
                            formatOf(shown.strip(), given.get("currency")),
                            () -> LocalDateTime.MIN);
        }
        return SheetGrid.text(given.getOrDefault("boolean-value", given.getOrDefault("string-value", shown)));
    }

    /** A time with an offset, and whatever is no date, is read as text would be. */
    private static Cell dateOf(String stored) {
        String date = stored.contains("T") ? stored : stored.replaceFirst("[-+]\\d\\d:\\d\\d$", "") + "T00:00";
        try {
            return new Cell.Numeric(BigDecimal.ZERO, "", LocalDateTime.parse(date));
        } catch (DateTimeException e) {
            return stored.isBlank() ? new Cell.Absent() : new Cell.Typed(stored, true);
        }
    }

    /** Each paragraph ends with a line break, so only a cell without one gives empty text. */
    private String readText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == START_ELEMENT && depth == 1 && !xml.getLocalName().equals("p")) {
                skip(xml);
            } else if (event == START_ELEMENT) {
                depth++;
                text.append(
                        switch (xml.getLocalName()) {
                            case "s" -> " ".repeat(count("c", 1000));
                            case "tab" -> "\t";
                            case "line-break" -> "\n";
                            default -> "";
                        });
            } else if (event == END_ELEMENT) {
                text.append(--depth == 1 ? "\n" : "");
            } else if (xml.isCharacters() && depth > 1) {
                text.append(xml.getText());
            }
            if (textLength + text.length() > Packed.MOST_TEXT) {
                throw Packed.tooLarge();
            }
        }
        textLength += text.length();
        return text.toString();
    }

    /** As much of Excel's format code as a code that was stored as a number, or an amount, needs. */
    private static String formatOf(String shown, @Nullable String currency) {
        if (currency != null) {
            return "[$" + currency + "]";
        }
        Matcher padded = PADDED.matcher(shown);
        if (padded.matches()) {
            return "\"" + padded.group(1) + "\""
                    + "0"
                            .repeat(
                                    padded.group(2).startsWith("0")
                                            ? padded.group(2).length()
                                            : 1);
        }
        Matcher decimals = WITH_DECIMALS.matcher(shown);
        return decimals.matches()
                ? "0." + "0".repeat(decimals.group(1).length())
                : "\"" + shown.replaceAll("[\"\\d.,]", "") + "\"";
    }

    private int count(String name, int most) {
        String given = attribute(xml, name);
        return given.isEmpty() ? 1 : (int) Math.max(1, Math.min(Long.parseLong(given), most));
    }
}
