package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.RowFaults;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.keys.CodesAndNames;
import com.smartsupplypro.storage.keys.Holders;
import com.smartsupplypro.validation.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the stored record that each row means: by its code, and by name only where the row or the record has none. */
public final class Matching {
    private Matching() {}

    public record Keys(
            int line, @Nullable String code, @Nullable String name) {}

    /** Gives record ids by line. */
    public static Map<Integer, Long> find(List<Keys> rows, CodesAndNames stored) {
        return find(rows, stored, stored.byCode(rows.stream().map(Keys::code)));
    }

    private static Map<Integer, Long> find(List<Keys> rows, CodesAndNames stored, Holders byCode) {
        Holders byName =
                stored.byName(rows.stream().filter(row -> row.code() == null).map(Keys::name));
        Holders uncoded = stored.byNameWithoutCode(rows.stream()
                .filter(row -> row.code() != null && byCode.find(row.code()) == null)
                .map(Keys::name));
        Map<Integer, Long> matches = new HashMap<>();
        for (Keys row : rows) {
            Long id = row.code() == null ? byName.find(row.name()) : byCode.find(row.code());
            if (id == null && row.code() != null) {
                id = uncoded.find(row.name());
            }
            if (id != null) {
                matches.put(row.line(), id);
            }
        }
        return matches;
    }

    /** The same, where a row that repeats an earlier one's code, name or record is a fault. */
    public static Map<Integer, Long> match(List<Keys> rows, String codeField, CodesAndNames stored, RowFaults faults) {
        Holders byCode = stored.byCode(rows.stream().map(Keys::code));
        Map<Integer, Long> matches = find(rows, stored, byCode);
        refuseRepeats(rows, codeField, row -> meaningOf(row.code(), byCode), faults);
        Holders repeated = stored.byName(repeatedNames(rows));
        refuseRepeats(rows, "name", row -> meaningOf(row.name(), repeated), faults);
        refuseRepeats(rows, "name", row -> faults.blames(row.line()) ? null : matches.get(row.line()), faults);
        return matches;
    }

    // Two spellings of one key are no repeat where the store holds them as twins.
    private static @Nullable Object meaningOf(@Nullable String value, Holders holders) {
        Long holder = holders.find(value);
        return holder == null ? Texts.keyOrNull(value) : holder;
    }

    private static Stream<@Nullable String> repeatedNames(List<Keys> rows) {
        Set<@Nullable String> seen = new HashSet<>();
        return rows.stream().map(Keys::name).filter(name -> !seen.add(Texts.keyOrNull(name)));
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
