package com.smartsupplypro.exchange.exports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.fields.FieldDefinition;
import com.smartsupplypro.fields.FieldType;
import com.smartsupplypro.validation.Texts;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** The columns of one export. Their titles are the API's field names, which the import knows. */
@RequiredArgsConstructor
final class Layout<T> {
    final String name;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    List<String> titles() {
        return List.copyOf(columns.keySet());
    }

    List<@Nullable Object> cellsOf(T row) {
        return columns.values().stream()
                .<@Nullable Object>map(column -> column.apply(row))
                .toList();
    }

    /** The same columns for people, under message keys. One without a key is left out. */
    Layout<T> titled(Map<String, String> keys) {
        Layout<T> readable = new Layout<>(name);
        columns.forEach(
                (title, cell) -> Optional.ofNullable(keys.get(title)).ifPresent(key -> readable.with(key, cell)));
        return readable;
    }

    /** The same columns for rows that have such a part. */
    <R> Layout<R> of(Function<R, T> part) {
        Layout<R> wider = new Layout<>(name);
        columns.forEach((title, cell) -> wider.with(title, row -> cell.apply(part.apply(row))));
        return wider;
    }

    /** With a column for each own field, under its key unless a built-in field is called so. */
    Layout<T> withOwn(List<FieldDefinition> fields, List<Column> imported, Function<T, Map<String, Object>> values) {
        Set<String> reserved = Stream.concat(
                        titles().stream(), imported.stream().map(Column::field))
                .map(Texts::spelling)
                .collect(Collectors.toSet());
        Layout<T> wider = of(row -> row);
        for (FieldDefinition field : fields) {
            wider.with(reserved.contains(Texts.spelling(field.key())) ? field.path() : field.key(), row -> {
                Object value = values.apply(row).get(field.key());
                return field.type() == FieldType.DATE && value != null ? LocalDate.parse((String) value) : value;
            });
        }
        return wider;
    }

    Layout<T> with(String title, Function<T, @Nullable Object> cell) {
        columns.put(title, cell);
        return this;
    }
}
