package com.smartsupplypro.exchange.exports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

    Layout<T> with(String title, Function<T, @Nullable Object> cell) {
        columns.put(title, cell);
        return this;
    }
}
