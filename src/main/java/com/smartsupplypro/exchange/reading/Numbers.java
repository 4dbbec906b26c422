package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.validation.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Numbers as people write them. */
final class Numbers {
    private static final int LONGEST_PLAIN = 15;
    private static final Pattern NEGATIVE = Pattern.compile("[-−–]\\h*(.+)|(.*\\d)-|\\(\\h*(.+?)\\h*\\)");
    private static final Pattern WITH_POINT = unsigned("\\.", ",");
    private static final Pattern WITH_COMMA = unsigned(",", ".");

    private static final Pattern FIGURE = Pattern.compile(
            "(?:[A-Z]{3}\\h|[A-Z]{0,3}\\p{Sc})?([-−(\\h]*\\d[-\\d.,'’\\h)]*)(?:\\p{Sc}|%|\\p{L}{1,10}\\.?)?");
    private static final BigDecimal NOISE = new BigDecimal("1e-9");
    private static final int FINEST = 6;

    private Numbers() {}

    static Styles<ReadOptions.DecimalMark, BigDecimal> styles(ReadOptions options) {
        return new Styles<>(
                List.of(ReadOptions.DecimalMark.POINT, ReadOptions.DecimalMark.COMMA),
                Numbers::read,
                text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0,
                options.decimal(),
                "import.cell.number.ambiguous",
                "import.cell.number.style",
                "import.cell.number",
                Remedies.DECIMAL_MARK);
    }

    static boolean isPlain(String text) {
        int first = text.startsWith("-") ? 1 : 0;
        return text.length() - first <= LONGEST_PLAIN && areDigits(text, first, text.length());
    }

    private static boolean areDigits(String text, int from, int until) {
        for (int i = from; i < until; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return from < until;
    }

    /** A number, with or without a currency or unit. */
    static boolean isFigure(Cell cell) {
        return cell instanceof Cell.Numeric number
                ? number.date() == null
                : cell instanceof Cell.Typed text
                        && !text.literal()
                        && text.shown().length() <= Scalars.LONGEST_NUMBER
                        && FIGURE.matcher(text.shown()).matches();
    }

    /** Good enough to see whether figures add up, and 0 for anything else. */
    static double roughly(@Nullable Cell cell, ReadOptions.DecimalMark mark) {
        if (cell == null || !isFigure(cell)) {
            return 0;
        }
        BigDecimal number = cell instanceof Cell.Numeric numeric
                ? numeric.value()
                : read(FIGURE.matcher(cell.shown()).replaceFirst("$1").strip(), mark);
        return number == null ? 0 : number.doubleValue();
    }

    /** 13.750000000000002 is what binary arithmetic has made of 13.75. */
    static BigDecimal withoutNoise(BigDecimal number) {
        if (number.scale() <= FINEST + 3) {
            return number;
        }
        BigDecimal rounded = number.setScale(FINEST, RoundingMode.HALF_UP);
        return rounded.subtract(number).abs().compareTo(NOISE.max(number.abs().movePointLeft(14))) < 0
                ? rounded.stripTrailingZeros()
                : number;
    }

    /** East Asian keyboards write digits and their signs twice as wide. */
    static String narrow(String text) {
        char[] signs = text.toCharArray();
        for (int i = 0; i < signs.length; i++) {
            signs[i] = signs[i] >= '＋' && signs[i] <= '：' ? (char) (signs[i] - '０' + '0') : signs[i];
        }
        return new String(signs);
    }

    private static @Nullable BigDecimal read(String text, ReadOptions.DecimalMark mark) {
        if (text.length() > Scalars.LONGEST_NUMBER) {
            return null;
        }
        // Nearly every cell is as simple as this.
        int point = text.indexOf(mark == ReadOptions.DecimalMark.POINT ? '.' : ',');
        if (point > 0 && areDigits(text, 0, point) && areDigits(text, point + 1, text.length())) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher negative = NEGATIVE.matcher(text);
        boolean isNegative = negative.matches();
        Matcher parts = (mark == ReadOptions.DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(isNegative ? negative.replaceFirst("$1$2$3") : StringUtils.trimLeadingCharacter(text, '+'));
        if (!parts.matches() || (parts.group("separator") != null && parts.group("exponent") != null)) {
            return null;
        }
        String whole = Objects.toString(parts.group("whole"), "0");
        String separator = parts.group("separator");
        BigDecimal number = new BigDecimal((separator == null ? whole : whole.replace(separator, "")) + "."
                + Objects.toString(parts.group("fraction"), "") + Objects.toString(parts.group("exponent"), ""));
        return isNegative ? number.negate() : number;
    }

    // "13,-" is how German prices say that there are no cents.
    private static Pattern unsigned(String decimal, String grouping) {
        return Pattern.compile("(?=.*\\d)(?<whole>\\d+|[1-9]\\d{0,2}(?<separator>[" + grouping
                + "\\h'’])\\d{3}(?:\\k<separator>\\d{3})*)?(?:" + decimal
                + "(?:(?<fraction>\\d+)|[-–]{1,2}))?(?<exponent>[eE][-+]?\\d\\d?)?");
    }
}
