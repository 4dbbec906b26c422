package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.CodesAndNames;
import com.smartsupplypro.validation.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the stored record that each row means: by its code, and by name only where the row or the record has none. */
final class Matching {
    private Matching() {}

    record Keys(int line, @Nullable String code, @Nullable String name) {}

    /** Gives record ids by line. A row that repeats an earlier one's code, name or record is a fault. */
    static Map<Integer, Long> match(List<Keys> rows, String codeField, CodesAndNames stored, RowFaults faults) {
        Map<String, Long> byCode = stored.byCode(keys(rows.stream(), Keys::code));
        Map<String, Long> byName = stored.byName(keys(rows.stream().filter(row -> row.code() == null), Keys::name));
        Map<String, Long> uncoded = stored.byNameWithoutCode(keys(
                rows.stream().filter(row -> row.code() != null && !byCode.containsKey(Texts.key(row.code()))),
                Keys::name));
        Map<Integer, Long> matches = new HashMap<>();
        for (Keys row : rows) {
            String name = Texts.keyOrNull(row.name());
            Long id = row.code() == null
                    ? byName.get(name)
                    : byCode.getOrDefault(Texts.key(row.code()), uncoded.get(name));
            if (id != null) {
                matches.put(row.line(), id);
            }
        }
        refuseRepeats(rows, codeField, row -> Texts.keyOrNull(row.code()), faults);
        refuseRepeats(rows, "name", row -> Texts.keyOrNull(row.name()), faults);
        refuseRepeats(rows, "name", row -> faults.blames(row.line()) ? null : matches.get(row.line()), faults);
        return matches;
    }

    static <R> List<String> keys(Stream<R> rows, Function<R, @Nullable String> text) {
        return rows.map(text).filter(Objects::nonNull).map(Texts::key).toList();
    }

    private static void refuseRepeats(
            List<Keys> rows, String field, Function<Keys, @Nullable Object> key, RowFaults faults) {
        Map<Object, Integer> firstLines = new HashMap<>();
        for (Keys row : rows) {
            Object value = key.apply(row);
            Integer first = value == null ? null : firstLines.putIfAbsent(value, row.line());
            if (first != null) {
                faults.add(
                        row.line(),
                        new FieldFault(
                                field,
                                Message.of("import.row.repeated", first),
                                field.equals("name") ? row.name() : row.code()));
            }
        }
    }
}
