package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file's cells. It must have observed all of them before it reads the first. */
final class CellReader {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");
    private static final int EXACT_DIGITS = 15;

    private final Currencies currencies;
    private final Styles<ReadOptions.DecimalMark, BigDecimal> numbers;
    private final Styles<ReadOptions.DateOrder, Moment> dates;
    private final Set<String> soundFormats = new HashSet<>();
    private final Map<String, Object> reasons = new HashMap<>();

    CellReader(Currencies currencies, ReadOptions options) {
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
                numbers.observe(bare(text));
            } catch (InvalidRequestException foreignCurrency) {
                // Reading the cell will say so, with its line.
            }
        } else if (column.content() == Column.Content.DATE && Dates.hasEitherOrder(text)) {
            dates.observe(text);
        }
    }

    Object read(Column column, Cell cell) {
        if (cell instanceof Cell.Broken) {
            throw refusal("import.cell.error", cell);
        }
        return switch (column.content()) {
            case TEXT -> text(cell);
            case CODE -> code(cell);
            case WHOLE_NUMBER -> Scalars.toInteger(number(cell));
            case AMOUNT -> number(cell);
            case DATE -> date(cell);
            case COUNTRY -> Words.country(cell.shown());
            case REASON -> reasons.computeIfAbsent(cell.shown(), Words::reason);
            case CURRENCY -> {
                currencies.checkCode(cell.shown());
                yield cell.shown();
            }
        };
    }

    private BigDecimal number(Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            if (numeric.date() != null) {
                throw refusal("import.cell.turned.into.date", cell);
            }
            if (!soundFormats.contains(numeric.format())) {
                currencies.checkFormat(numeric.format());
                soundFormats.add(numeric.format());
            }
            return numeric.value();
        }
        return Numbers.isPlain(cell.shown()) ? new BigDecimal(cell.shown()) : numbers.read(bare(cell.shown()));
    }

    private Moment date(Cell cell) {
        if (cell instanceof Cell.Numeric numeric && numeric.date() != null) {
            try {
                return Dates.of(numeric.date());
            } catch (DateTimeException e) {
                throw refusal("import.cell.date", cell);
            }
        }
        return dates.read(cell.shown());
    }

    private static String code(Cell cell) {
        if (cell instanceof Cell.Numeric numeric && numeric.date() != null) {
            throw refusal("import.cell.turned.into.date", cell);
        }
        boolean lostDigits = cell instanceof Cell.Numeric numeric
                ? numeric.value().precision() - numeric.value().scale() > EXACT_DIGITS
                : cell instanceof Cell.Typed typed
                        && !typed.literal()
                        && SCIENTIFIC.matcher(typed.shown()).matches();
        if (lostDigits) {
            throw refusal("import.cell.scientific", cell);
        }
        return text(cell);
    }

    // A number is taken as the sheet shows it, so the format 00000 brings its leading zeros back.
    private static String text(Cell cell) {
        if (cell instanceof Cell.Numeric numeric
                && numeric.date() == null
                && numeric.format().matches("0{2,64}")
                && cell.shown().matches("\\d+")) {
            return "0"
                            .repeat(Math.max(
                                    0, numeric.format().length() - cell.shown().length()))
                    + cell.shown();
        }
        return cell instanceof Cell.Numeric ? cell.shown().replace("T00:00", "") : cell.shown();
    }

    private String bare(String amount) {
        return Objects.toString(Texts.clean(currencies.strip(amount)), amount);
    }

    private static InvalidRequestException refusal(String key, Cell cell) {
        return InvalidRequestException.businessRuleViolation(key, cell.shown());
    }
}
