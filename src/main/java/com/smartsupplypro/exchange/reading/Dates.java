package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Scalars;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates as people write them, with or without a time. */
final class Dates {
    private static final String TIME =
            "(?:,?\\h+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d))?\\h*(?:(?<half>[AaPp])[Mm]|Uhr)?)?";
    private static final Pattern SPACED_OFFSET = Pattern.compile("(?<=:\\d\\d)\\h(?:UTC|(?=[-+]\\d\\d:?\\d\\d$))");
    private static final Pattern MONTH_ONLY = Pattern.compile("(\\d\\d?)[-/.](\\d{4})|(\\d{4})[-/](\\d\\d)");
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final Pattern EITHER_ORDER =
            Pattern.compile("(?<day>\\d\\d?)[-/](?<month>\\d\\d?)[-/]" + YEAR + TIME);
    private static final Pattern SHORT_DASHED = Pattern.compile("\\d\\d-\\d\\d-\\d\\d" + TIME);
    private static final List<Pattern> ONE_ORDER = Stream.of(
                    "(?<day>\\d\\d?)\\.\\h?(?<month>\\d\\d?)\\.\\h?" + YEAR,
                    "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)",
                    "(?<year>\\d{4})[年년]\\h?(?<month>\\d\\d?)[月월]\\h?(?<day>\\d\\d?)[日일]",
                    "(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)",
                    "(?<day>\\d\\d?)[-.\\h]+(?<month>\\p{L}{3,9})[-.,\\h]+" + YEAR,
                    "(?<month>\\p{L}{3,9})\\.?\\h(?<day>\\d\\d?),?\\h" + YEAR)
            .map(date -> Pattern.compile(date + TIME))
            .toList();

    private Dates() {}

    static Styles<ReadOptions.DateOrder, Moment> styles(ReadOptions options) {
        return new Styles<>(
                List.of(ReadOptions.DateOrder.DMY, ReadOptions.DateOrder.MDY),
                Dates::read,
                Dates::hasEitherOrder,
                options.dateOrder(),
                "import.cell.date.ambiguous",
                "import.cell.date.style",
                "import.cell.date",
                Remedies.DATE_ORDER);
    }

    /** Whether the text can say anything about the file's order of day and month. */
    private static boolean hasEitherOrder(String text) {
        return EITHER_ORDER.matcher(text).matches();
    }

    /** 26-03-04 can be in 2026 or in 2004. */
    static boolean mayStartWithYear(String text) {
        return SHORT_DASHED.matcher(text).matches();
    }

    static boolean looksLikeOne(Cell cell) {
        return cell instanceof Cell.Numeric number
                ? number.date() != null
                : cell.shown().length() <= Scalars.LONGEST_NUMBER
                        && Arrays.stream(ReadOptions.DateOrder.values())
                                .anyMatch(order -> read(cell.shown(), order) != null);
    }

    /** Goods that are marked 05/2031 keep until that month's end. */
    static @Nullable LocalDate endOfMonth(String text) {
        Matcher month = MONTH_ONLY.matcher(text);
        try {
            return month.matches()
                    ? YearMonth.of(
                                    Integer.parseInt(month.replaceFirst("$2$3")),
                                    Integer.parseInt(month.replaceFirst("$1$4")))
                            .atEndOfMonth()
                    : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A spreadsheet holds a day as its midnight. */
    static Moment of(LocalDateTime time) {
        LocalDateTime exact = time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
        return new Moment(
                exact.toLocalDate(), exact.toLocalTime().equals(LocalTime.MIDNIGHT) ? null : exact.toLocalTime(), null);
    }

    private static @Nullable Moment read(String written, ReadOptions.DateOrder order) {
        String text = written.length() > "2026-03-31 12:00:00".length()
                ? SPACED_OFFSET
                        .matcher(written)
                        .replaceFirst(zone -> zone.group().isBlank() ? "" : "Z")
                : written;
        try {
            if (Moment.looksLikeIso(text)) {
                Moment iso = Moment.parse(text);
                return iso.offset() == null && LocalTime.MIDNIGHT.equals(iso.time()) ? Moment.of(iso.date()) : iso;
            }
            Matcher either = EITHER_ORDER.matcher(text);
            if (either.matches()) {
                return order == ReadOptions.DateOrder.DMY
                        ? moment(either, "day", "month")
                        : moment(either, "month", "day");
            }
            return ONE_ORDER.stream()
                    .map(form -> form.matcher(text))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(parts -> moment(parts, "day", "month"))
                    .orElse(null);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static Moment moment(Matcher parts, String dayGroup, String monthGroup) {
        int year = number(parts, "year");
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return of(LocalDateTime.of(
                year < 100 ? 2000 + year : year,
                month(parts.group(monthGroup)),
                number(parts, dayGroup),
                hour,
                number(parts, "minute"),
                number(parts, "second")));
    }

    private static Month month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        String start = Vocabulary.key(text).replace("mrz", "marz");
        return Arrays.stream(Month.values())
                .filter(month -> Stream.of(Locale.ENGLISH, Locale.GERMAN)
                        .anyMatch(language -> Vocabulary.key(month.getDisplayName(TextStyle.FULL, language))
                                .startsWith(start)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("No month"));
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(Objects.toString(parts.group(group), "0"));
    }
}
