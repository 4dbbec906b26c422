package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a table's rows into values, once the whole file has shown how it writes numbers and dates. */
@Component
@RequiredArgsConstructor
public class TableReader {
    private final Currencies currencies;

    /** {@code index} is its place among a kept row's cells, and {@code mark} the unit or currency in its title. */
    private record Used(
            int index,
            Meaning meaning,
            boolean muted,
            @Nullable String mark) {}

    /** The header is final by the time of the first row. */
    public void read(Reading reading, Consumer<Values> consumer) {
        Table table = reading.table();
        if (reading.options().header() == null && table.header().looksLikeData()) {
            throw InvalidRequestException.inField(
                            "header",
                            Message.of("import.header.is.data", table.header().line()))
                    .curedBy(Remedy.of("header=false", "header=true"));
        }
        table.header().withoutTwins().forEach(reading.faults()::postpone);
        table.notices().forEach(reading.notices()::add);
        Map<String, @Nullable Object> defaults = defaults(reading);
        CellReader cells =
                new CellReader(currencies, reading.options(), table.grid().sheetName() == null);
        KeptRows rows = new KeptRows(reading, cells);
        List<Used> columns = columnsThatFit(reading, rows, cells);
        rows.drain(row -> {
            Values values = new Values(row.line(), new HashMap<>(), defaults);
            columns.forEach(column -> read(row.cells().get(column.index()), column, cells, values, reading.faults()));
            defaults.keySet().stream().filter(field -> !values.has(field)).forEach(values::useDefault);
            consumer.accept(values);
        });
    }

    private static void read(@Nullable Cell cell, Used column, CellReader reader, Values values, RowFaults faults) {
        if (cell == null) {
            return;
        }
        String field = column.meaning().field();
        try {
            Object value = column.muted() ? cell.shown() : reader.read(column.meaning(), cell);
            String shop = column.meaning().shop();
            if (shop == null) {
                values.put(field, value);
            } else if (value instanceof Quantity share) {
                values.putShare(field, shop, share);
            }
            String mark = Optional.ofNullable(CellReader.markOf(column.meaning().column(), cell))
                    .orElse(column.mark());
            if (mark != null) {
                values.mark(field, mark);
            }
        } catch (InvalidRequestException e) {
            String shop = column.meaning().shop();
            faults.add(
                    values.line(),
                    e.blaming(List.of(new FieldFault(
                            field,
                            shop == null ? e.reason() : Message.of("import.row.shop", shop, e.reason()),
                            cell.shown()))));
        }
    }

    /** They are typed by the caller, whatever the file's style is. */
    private Map<String, @Nullable Object> defaults(Reading reading) {
        CellReader reader = new CellReader(
                currencies,
                new ReadOptions(null, null, null, null, reading.options().dateOrder(), null, null),
                false);
        Map<String, @Nullable Object> values = new HashMap<>();
        for (Header.Default given : reading.table().header().defaults()) {
            try {
                if (given.text().isEmpty()) {
                    throw InvalidRequestException.invalidFormat("default", "field:value");
                }
                boolean plain =
                        given.meaning().column().isNumeric() && given.text().matches("-?\\d{1,15}\\.\\d{1,15}");
                values.put(
                        given.meaning().field(),
                        reader.read(
                                given.meaning(),
                                plain
                                        ? new Cell.Numeric(new BigDecimal(given.text()), "", null)
                                        : new Cell.Typed(given.text(), true)));
            } catch (InvalidRequestException e) {
                throw e.blaming("default", given.text());
            }
        }
        return values;
    }

    private List<Used> columnsThatFit(Reading reading, KeptRows rows, CellReader reader) {
        Header header = reading.table().header();
        List<Used> columns = new ArrayList<>();
        List<Integer> positions = List.copyOf(header.meanings().keySet());
        for (int index = 0; index < positions.size(); index++) {
            int position = positions.get(index);
            Meaning meaning = Objects.requireNonNull(header.meanings().get(position));
            String title = header.fullTitle(position);
            DomainException foreign = meaning.column().content() == Column.Content.AMOUNT
                    ? foreignCurrency(title, reading.table())
                    : null;
            if (meaning.mustProveItself()
                    && (foreign != null || !rows.allCells(index, cell -> reader.fits(meaning, cell)))) {
                header.meanings().remove(position);
                reading.notices()
                        .add(Message.of("import.notice.unfit", header.titles().get(position)));
            } else if (foreign != null) {
                throw foreign.blaming(meaning.field(), title);
            } else {
                if (meaning.origin() == Meaning.Origin.LOOKALIKE) {
                    reading.notices()
                            .add(Message.of(
                                    "import.notice.lookalike", header.titles().get(position), nameOf(meaning.field())));
                }
                columns.add(new Used(
                        index,
                        meaning,
                        header.isMuted(meaning.field()),
                        markIn(title, meaning.column(), reading.table())));
            }
        }
        return columns;
    }

    private static Message nameOf(String field) {
        return Message.of(
                switch (field) {
                    case "quantity", "counted" -> "import.field.stock";
                    case "minimumQuantity" -> "import.field.minimum";
                    case "maximumQuantity" -> "import.field.maximum";
                    case "sellingPrice" -> "import.field.selling.price";
                    default -> "import.field.cost";
                });
    }

    private static @Nullable String markIn(String title, Column column, Table table) {
        return switch (column.content()) {
            case QUANTITY -> Remarks.unitIn(title);
            case FOREIGN_AMOUNT ->
                Stream.concat(
                                Stream.ofNullable(Remarks.currencyIn(title)),
                                table.titleLines().stream().flatMap(Currencies::marksInTitle))
                        .findFirst()
                        .orElse(null);
            default -> null;
        };
    }

    private @Nullable DomainException foreignCurrency(String title, Table table) {
        try {
            currencies.strip(title);
            table.titleLines().stream().flatMap(Currencies::marksInTitle).forEach(currencies::strip);
            return null;
        } catch (InvalidRequestException e) {
            return e;
        }
    }
}
