package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.validation.RecordType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row's values by field. A field is null where its cell is empty or could not be read, or its column is absent. */
public record Values(int line, Map<String, @Nullable Object> byField) {
    private static final String MARK = "'s mark";
    private static final String DEFAULT = "'s default";

    public <T> @Nullable T get(String field, Class<T> type) {
        return type.cast(byField.get(field));
    }

    public @Nullable String text(String field) {
        return get(field, String.class);
    }

    public boolean has(String field) {
        return byField.get(field) != null;
    }

    public void put(String field, @Nullable Object value) {
        byField.put(field, value);
    }

    /** As if it had been in the cell. */
    public void replace(String field, @Nullable Object value) {
        put(field, value);
        byField.remove(field + DEFAULT);
    }

    /** The unit or currency that stands with the number, or in its header. */
    public @Nullable String markOf(String field) {
        return text(field + MARK);
    }

    public boolean isDefault(String field) {
        return has(field + DEFAULT);
    }

    public void putDefault(String field, @Nullable Object value) {
        put(field, value);
        put(field + DEFAULT, true);
    }

    public <R> R as(Class<R> request) {
        return request.cast(RecordType.of(request).create(byField));
    }

    void mark(String field, String mark) {
        put(field + MARK, mark);
    }
}
