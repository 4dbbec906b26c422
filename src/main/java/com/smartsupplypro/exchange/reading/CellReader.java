package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.catalog.Tracking;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Reads one file's cells. It must have observed all of them before it reads the first. */
final class CellReader {
    private static final Pattern MARK_INSIDE = Pattern.compile("\\d[^\\p{L}\\p{Sc}]*+[\\p{L}\\p{Sc}]\\D*+\\d");

    private final Currencies currencies;
    private final Styles<ReadOptions.DecimalMark, BigDecimal> numbers;
    private final Styles<ReadOptions.DateOrder, Moment> dates;
    private final Set<String> soundFormats = new HashSet<>();
    private final Map<String, Object> reasons = new HashMap<>();
    private final boolean untyped;
    private final boolean hasDateOrder;

    CellReader(Currencies currencies, ReadOptions options, boolean untyped) {
        this.untyped = untyped;
        hasDateOrder = options.dateOrder() != null;
        this.currencies = currencies;
        numbers = Numbers.styles(options);
        dates = Dates.styles(options);
    }

    void observe(Column column, @Nullable Cell cell) {
        if (!(cell instanceof Cell.Typed typed)) {
            return;
        }
        String text = typed.shown();
        if (column.isNumeric() && !Numbers.isPlain(text)) {
            try {
                numbers.observe(bare(column, text));
            } catch (InvalidRequestException foreignCurrency) {
                // Reading the cell will say so, with its line.
            }
        } else if (column.isDate()) {
            dates.observe(text);
        }
    }

    /** Null for a cell that only says that it has no value. */
    @Nullable
    Object read(Meaning meaning, @Nullable Cell cell) {
        if (cell == null || cell instanceof Cell.Absent) {
            return null;
        } else if (cell instanceof Cell.Broken) {
            throw cell.refusal("import.cell.error");
        }
        Column column = meaning.column();
        return switch (column.content()) {
            case TEXT -> Codes.asShown(cell);
            case CODE -> Codes.read(cell, untyped);
            case CODES -> List.of(StringUtils.tokenizeToStringArray(Codes.read(cell, untyped), ",;\n"));
            case WHOLE_NUMBER -> Scalars.toInteger(number(column, cell));
            case QUANTITY -> Words.isNoQuantity(cell.shown()) ? null : Scalars.toQuantity(number(column, cell));
            case YES_OR_NO -> Words.yesOrNo(cell.shown(), meaning.inverted());
            case COSTING -> Scalars.parse(cell.shown(), CostingMethod.class);
            case TRACKING -> Scalars.parse(cell.shown(), Tracking.class);
            case ITEM_KIND -> Scalars.parse(cell.shown(), ItemKind.class);
            case AMOUNT, FOREIGN_AMOUNT -> Words.isNoPrice(cell.shown()) ? null : number(column, cell);
            case SHARE -> share(number(column, cell));
            case NUMBER -> number(column, cell);
            case DATE -> date(cell);
            case DAY ->
                Objects.requireNonNullElseGet(
                        Dates.endOfMonth(cell.shown()), () -> date(cell).date());
            case COUNTRY -> Words.country(cell.shown());
            case REASON -> reasons.computeIfAbsent(cell.shown(), Words::reason);
            case CURRENCY -> {
                currencies.checkCode(cell.shown());
                yield cell.shown();
            }
        };
    }

    /** The unit or currency that is written with a number. */
    static @Nullable String markOf(Column column, @Nullable Cell cell) {
        if (column.content() == Column.Content.QUANTITY
                && cell instanceof Cell.Typed typed
                && !Numbers.isPlain(typed.shown())) {
            return Units.split(Numbers.narrow(typed.shown())).unit();
        } else if (column.content() == Column.Content.FOREIGN_AMOUNT && cell != null) {
            return cell instanceof Cell.Numeric number
                    ? Currencies.markInFormat(number.format())
                    : Currencies.markIn(Catalog.shorten(cell.shown()));
        }
        return null;
    }

    /** An error value says nothing of its column, and will be a fault. */
    boolean fits(Meaning meaning, @Nullable Cell cell) {
        try {
            Object value = cell instanceof Cell.Broken ? null : read(meaning, cell);
            return value == null || meaning.column().fit().test(value);
        } catch (InvalidRequestException e) {
            return false;
        }
    }

    private BigDecimal number(Column column, Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            if (numeric.date() != null) {
                throw cell.refusal("import.cell.turned.into.date");
            }
            if (column.content() != Column.Content.FOREIGN_AMOUNT && !soundFormats.contains(numeric.format())) {
                currencies.checkFormat(numeric.format());
                soundFormats.add(numeric.format());
            }
            return Numbers.withoutNoise(numeric.value());
        }
        return Numbers.isPlain(cell.shown())
                ? new BigDecimal(cell.shown())
                : Numbers.withoutNoise(numbers.read(bare(column, cell.shown())));
    }

    /** 95 and 95% are 0.95. */
    private static BigDecimal share(BigDecimal number) {
        return number.compareTo(BigDecimal.ONE) > 0 ? number.movePointLeft(2) : number;
    }

    private Moment date(Cell cell) {
        if (cell instanceof Cell.Numeric numeric && numeric.date() != null) {
            try {
                return Dates.of(numeric.date());
            } catch (DateTimeException e) {
                throw cell.refusal("import.cell.date");
            }
        }
        if (!hasDateOrder && Dates.mayStartWithYear(cell.shown())) {
            throw cell.refusal("import.cell.date.year").curedBy(Remedies.DATE_ORDER);
        }
        return dates.read(Numbers.narrow(cell.shown()));
    }

    private String bare(Column column, String written) {
        if (written.length() > Scalars.LONGEST_NUMBER) {
            return written;
        }
        String text = Numbers.narrow(written);
        String number = switch (column.content()) {
            case QUANTITY, WHOLE_NUMBER -> withoutUnit(column, text);
            case SHARE -> StringUtils.trimTrailingCharacter(text, '%');
            default -> text;
        };
        String mark = column.content() == Column.Content.FOREIGN_AMOUNT ? Currencies.markIn(number) : null;
        String stripped = mark == null ? currencies.strip(number) : number.replace(mark, "");
        // Without its mark, 12€50 would be 1250.
        return MARK_INSIDE.matcher(number).find() ? number : Objects.toString(Texts.clean(stripped), text);
    }

    /** Of whole numbers, only "5 days" and "100 pcs" say nothing more than the field does. */
    private static String withoutUnit(Column column, String text) {
        Units.Measure measure = Units.split(text);
        String unit = measure.unit();
        return column.content() == Column.Content.QUANTITY
                        || (unit != null && Remarks.leaveNumbersAsTheyAre("(" + unit + ")", false))
                ? measure.number()
                : text;
    }
}
