package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.validation.RecordType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row's values by field. A field is null where its cell is empty or could not be read, or its column is absent. */
public record Values(int line, Map<String, @Nullable Object> byField) {
    public @Nullable String text(String field) {
        return (String) byField.get(field);
    }

    public <R> R as(Class<R> request) {
        return request.cast(RecordType.of(request).create(byField));
    }
}
