package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.validation.Scalars;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Numbers as people write them. */
final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,15}");
    private static final Pattern NEGATIVE = Pattern.compile("[-−–]\\h*(.+)|(.*\\d)-|\\(\\h*(.+?)\\h*\\)");
    private static final Pattern WITH_POINT = unsigned("\\.", ",");
    private static final Pattern WITH_COMMA = unsigned(",", ".");

    private Numbers() {}

    static Styles<ReadOptions.DecimalMark, BigDecimal> styles(ReadOptions options) {
        return new Styles<>(
                List.of(ReadOptions.DecimalMark.POINT, ReadOptions.DecimalMark.COMMA),
                Numbers::read,
                options.decimal(),
                "import.cell.number.ambiguous",
                "import.cell.number.style",
                "import.cell.number");
    }

    static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    private static @Nullable BigDecimal read(String text, ReadOptions.DecimalMark mark) {
        if (text.length() > Scalars.LONGEST_NUMBER) {
            return null;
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
