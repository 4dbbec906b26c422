package com.smartsupplypro.exchange.uploads;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.exports.CsvRows;
import com.smartsupplypro.exchange.imports.ImportJob;
import com.smartsupplypro.exchange.reading.Codes;
import com.smartsupplypro.exchange.sheet.Cell;
import com.smartsupplypro.exchange.sheet.TextGuard;
import com.smartsupplypro.i18n.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A file's faulty rows with their messages, to be corrected and imported again. */
@RequiredArgsConstructor
final class FaultyRows {
    /** Bounds the memory that 200,000 of them take. */
    private static final int LONGEST = 400;

    private final Function<Message, String> translate;
    private final Map<Integer, String> messages = new HashMap<>();

    void add(int line, FieldFault fault) {
        String text = translate.apply(
                fault.field().isEmpty() ? fault.message() : Message.of("error.field", fault.field(), fault.message()));
        messages.merge(line, text, (earlier, next) -> earlier.length() > LONGEST ? earlier : earlier + "; " + next);
    }

    /** The messages come first, where a row with too many cells cannot displace them. */
    void write(ImportJob job, CsvRows out) throws IOException {
        out.write(Stream.concat(
                        Stream.of(
                                translate.apply(Message.of("import.faults.line")),
                                translate.apply(Message.of("import.faults.column"))),
                        job.header().titles().stream())
                .toList());
        job.reading().table().forEachLine(line -> {
            if (job.faults().blames(line.number()) || job.skipped().blames(line.number())) {
                List<@Nullable Object> cells =
                        new ArrayList<>(List.of(line.number(), messages.getOrDefault(line.number(), "")));
                for (int i = 0;
                        i < Math.max(line.usedWidth(), job.header().titles().size());
                        i++) {
                    cells.add(shown(line.at(i)));
                }
                Uncheck.run(() -> out.write(cells));
            }
        });
        out.finish();
    }

    /** An apostrophe would turn an error value or a rounded code into sound text. Only what could run as a formula gets one. */
    private static @Nullable Object shown(@Nullable Cell cell) {
        if (cell instanceof Cell.Numeric number
                && number.date() == null
                && number.value().scale() > 0) {
            return number.value();
        } else if (cell == null || (cell instanceof Cell.Typed typed && typed.literal())) {
            return cell == null ? null : cell.shown();
        }
        String text = Codes.asShown(cell);
        if (TextGuard.couldRun(text)) {
            return cell instanceof Cell.Broken ? new CsvRows.Unguarded("#N/A") : text;
        }
        return new CsvRows.Unguarded(text);
    }
}
