package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.Warnings;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;

/** Gives each kind of warning once for a whole file, in the words of its first rows. */
@RequiredArgsConstructor
final class ImportWarnings {
    private static final Pattern ROW = Pattern.compile("rows\\[(\\d+)]\\.?");
    private static final int ROWS_LISTED = 100;
    private static final int ROWS_IN_MESSAGE = 5;

    private final Warnings warnings;
    private final Map<Warning.Kind, Found> byKind = new EnumMap<>(Warning.Kind.class);

    private record Found(BitSet lines, TreeMap<Integer, Warning> first) {}

    /** Takes what has been raised since the last time, as that line's unless it names its own. */
    void collect(IntSupplier lineInWork) {
        for (Warning warning : warnings.drain()) {
            Matcher row = ROW.matcher(warning.field());
            boolean named = row.lookingAt();
            int line = named ? Integer.parseInt(row.group(1)) : lineInWork.getAsInt();
            Found found = byKind.computeIfAbsent(warning.kind(), kind -> new Found(new BitSet(), new TreeMap<>()));
            found.lines().set(line);
            found.first().putIfAbsent(line, named ? warning : warning.under("rows[" + line + "]"));
            if (found.first().size() > ROWS_LISTED) {
                found.first().pollLastEntry();
            }
        }
    }

    /** A row that was refused will not be stored, so what it has raised does not count. */
    void discard() {
        warnings.drain();
    }

    void begin() {
        byKind.clear();
        // Old dates are what a file is for.
        warnings.mute(Warning.Kind.DATE_UNUSUAL);
    }

    void finish() {
        collect(() -> 0);
        byKind.values().forEach(found -> {
            Warning first = found.first().firstEntry().getValue();
            List<Integer> rows = List.copyOf(found.first().keySet());
            List<Message> some = found.first().entrySet().stream()
                    .limit(ROWS_IN_MESSAGE)
                    .map(row -> Message.of(
                            "warning.import.row", row.getKey(), row.getValue().message()))
                    .toList();
            int count = found.lines().cardinality();
            warnings.raise(first.withRows(rows)
                    .withMessage(Message.of(
                            "warning.import.rows",
                            new Listing(some, " "),
                            count > some.size() ? Message.of("warning.import.more", count) : "")));
        });
    }
}
