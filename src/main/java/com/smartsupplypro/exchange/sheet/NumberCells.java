package com.smartsupplypro.exchange.sheet;

import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Makes cells of a workbook's numbers, of which some are dates. */
final class NumberCells {
    // Spreadsheets compute in binary and show 15 digits, so 0.1 + 0.2 is 0.3 to their users.
    private static final MathContext SHOWN = new MathContext(15, HALF_UP);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dmyh]");

    /** What a spreadsheet shows for NaN and infinity. */
    static final Cell NO_NUMBER = new Cell.Broken("#NUM!");

    private final Map<String, Boolean> isDateFormat = new HashMap<>();

    /** The format is given by its built-in number, and by its code where the file has one. */
    Cell of(BigDecimal number, int formatId, String format, Supplier<LocalDateTime> asDate) {
        if (Math.abs((long) number.scale()) >= 400) {
            return new Cell.Broken(number.toString());
        }
        boolean isDate = (format.isEmpty()
                        ? isEastAsianDate(formatId)
                        : isDateFormat.computeIfAbsent(
                                format,
                                code -> DATE_PARTS
                                        .matcher(LITERALS.matcher(code).replaceAll(""))
                                        .find()))
                && number.signum() >= 0
                && number.doubleValue() < 3e6;
        return new Cell.Numeric(number.round(SHOWN).stripTrailingZeros(), format, isDate ? asDate.get() : null);
    }

    // Their codes depend on the reader's language, so no file spells them out.
    private static boolean isEastAsianDate(int id) {
        return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    }

    /** NaN, INF, Infinity and 1.#QNAN are how programs store one. */
    static boolean isNoNumber(String stored) {
        return !stored.isBlank() && StringUtils.containsAny(stored, "nN#");
    }
}
