package com.smartsupplypro.exchange.sheet;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.TooLargeException;
import com.smartsupplypro.validation.Texts;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

@RequiredArgsConstructor(access = AccessLevel.PRIVATE)
final class WorkbookGrid implements Grid {
    // Spreadsheets compute in binary and show 15 digits, so 0.1 + 0.2 is 0.3 to their users.
    private static final MathContext SHOWN = new MathContext(15, HALF_UP);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyh]");

    private final Sheet sheet;
    private final WorkbookInspection inspection;
    private final Map<String, Boolean> isDateFormat = new HashMap<>();

    /** The workbook lies in memory, so there is nothing to close. */
    static List<Grid> sheetsOf(byte[] file) {
        return guarded(() -> {
            WorkbookInspection inspection = new WorkbookInspection(file);
            return new ReadableWorkbook(
                            new ByteArrayInputStream(inspection.hasIsoDates() ? IsoDates.asText(file) : file),
                            new ReadingOptions(inspection.hasStyles(), true))
                    .getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .<Grid>map(sheet -> new WorkbookGrid(sheet, inspection))
                    .toList();
        });
    }

    @Override
    public String sheetName() {
        return sheet.getName();
    }

    @Override
    public boolean splitsAtCommas() {
        return false;
    }

    @Override
    public boolean endsInsideLine() {
        return false;
    }

    @Override
    public void scan(Predicate<Line> reader) {
        try (Stream<Row> stream = guarded(sheet::openStream)) {
            Iterator<Row> rows = stream.iterator();
            for (int previous = 0; guarded(rows::hasNext); ) {
                Row row = rows.next();
                int number = Math.max(row.getRowNum(), previous + 1);
                Line line = new Line(
                        number,
                        guarded(() ->
                                row.stream().<@Nullable Cell>map(this::read).toList()));
                if (line.usedWidth() > 0 && !reader.test(line)) {
                    return;
                }
                previous = number;
            }
        }
    }

    private @Nullable Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return null;
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) < 400) {
            String format = Objects.toString(cell.getDataFormatString(), "");
            boolean isDate = isDateFormat.computeIfAbsent(
                            format,
                            code -> DATE_PARTS
                                    .matcher(LITERALS.matcher(code).replaceAll(""))
                                    .find())
                    && number.signum() >= 0
                    && number.doubleValue() < 3e6;
            return new Cell.Numeric(number.round(SHOWN).stripTrailingZeros(), format, isDate ? cell.asDate() : null);
        }
        boolean computed = cell.getType() == CellType.FORMULA;
        String stored = cell.getRawValue();
        // The library cannot tell a formula without a result from one whose result is an empty text.
        if (computed
                && cell.getFormula() != null
                && (stored == null || (stored.isEmpty() && inspection.hasUncomputedFormulas()))) {
            return new Cell.Broken("=" + cell.getFormula());
        }
        if (cell.getType() == CellType.ERROR
                || cell.getValue() instanceof BigDecimal
                || (computed && cell.getText().matches("#[A-Z/0]+[!?A]"))) {
            return new Cell.Broken(Objects.toString(stored, "#"));
        }
        String text = Texts.clean(WorkbookText.unescape(cell.getText()));
        if (text == null) {
            return null;
        }
        return inspection.isOwnExport() ? new Cell.Typed(text, true) : TextGuard.unmarked(text);
    }

    // The library answers a damaged file with whatever exception it runs into.
    private static <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            TooLargeException limit = ExceptionUtils.throwableOfType(e, TooLargeException.class);
            throw limit != null ? limit : InvalidRequestException.businessRuleViolation("import.file.unreadable");
        }
    }
}
