package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.Grid;
import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.inventory.catalog.CostingMethod;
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
    private static final Pattern MARK_INSIDE = Pattern.compile("\\d[^\\p{L}\\p{Sc}]*+[\\p{L}\\p{Sc}]\\D*+\\d");

    private final Currencies currencies;
    private final Styles<ReadOptions.DecimalMark, BigDecimal> numbers;
    private final Styles<ReadOptions.DateOrder, Moment> dates;
    private final Set<String> soundFormats = new HashSet<>();
    private final Map<String, Object> reasons = new HashMap<>();

    private final boolean untyped;
    private final boolean hasDateOrder;

    CellReader(Currencies currencies, ReadOptions options, Grid grid) {
        untyped = grid.sheetName() == null;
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
            throw cell.refusal("import.cell.error");
        }
        return switch (column.content()) {
            case TEXT -> Codes.asShown(cell);
            case CODE -> Codes.read(cell, untyped);
            case WHOLE_NUMBER -> Scalars.toInteger(number(cell));
            case QUANTITY -> Scalars.toQuantity(number(cell));
            case YES_OR_NO -> Words.yesOrNo(cell.shown());
            case COSTING -> Scalars.parse(cell.shown(), CostingMethod.class);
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

    boolean fits(Column column, @Nullable Cell cell) {
        try {
            return cell == null
                    || cell instanceof Cell.Absent
                    || Objects.requireNonNull(column.onlyIfAll()).test(read(column, cell));
        } catch (InvalidRequestException e) {
            return false;
        }
    }

    private BigDecimal number(Cell cell) {
        if (cell instanceof Cell.Numeric numeric) {
            if (numeric.date() != null) {
                throw cell.refusal("import.cell.turned.into.date");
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
                throw cell.refusal("import.cell.date");
            }
        }
        if (!hasDateOrder && Dates.mayStartWithYear(cell.shown())) {
            throw cell.refusal("import.cell.date.year");
        }
        return dates.read(cell.shown());
    }

    // Without its mark, 12€50 would be 1250.
    private String bare(String amount) {
        String stripped = currencies.strip(Catalog.shorten(amount));
        return amount.length() > Scalars.LONGEST_NUMBER
                        || MARK_INSIDE.matcher(amount).find()
                ? amount
                : Objects.toString(Texts.clean(stripped), amount);
    }
}
