package com.smartsupplypro.exchange.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.exchange.sheet.TextGuard;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Timestamps;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** CSV as Excel expects it in the reader's language: with a byte-order mark, and with semicolons beside decimal commas. */
public final class CsvRows implements RowWriter {
    private final CSVPrinter printer;
    private final boolean decimalComma;

    public record Unguarded(String text) {}

    public CsvRows(OutputStream out, Locale language) throws IOException {
        decimalComma = DecimalFormatSymbols.getInstance(language).getDecimalSeparator() == ',';
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
        printer = new CSVPrinter(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(decimalComma ? ';' : ',')
                        .get());
    }

    @Override
    public void write(List<? extends @Nullable Object> cells) throws IOException {
        printer.printRecord(cells.stream().<@Nullable Object>map(this::show).toList());
    }

    // They are ours, and need no guard.
    @Override
    public void writeTitles(List<String> titles) throws IOException {
        printer.printRecord(titles);
    }

    @Override
    public void finish() throws IOException {
        printer.flush();
    }

    private @Nullable Object show(@Nullable Object cell) {
        if (cell instanceof Quantity quantity) {
            return show(quantity.toDecimal());
        }
        if (cell instanceof BigDecimal amount) {
            // Three decimals could be read as a thousands group.
            String plain = (amount.scale() == 3 ? amount.setScale(4) : amount).toPlainString();
            return decimalComma ? plain.replace('.', ',') : plain;
        }
        if (cell instanceof Unguarded unguarded) {
            return unguarded.text();
        }
        if (cell instanceof Instant time) {
            return Timestamps.format(time);
        }
        return cell instanceof String text ? TextGuard.protect(text) : cell;
    }
}
