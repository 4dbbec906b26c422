package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.RecordType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row's values by field. A field is null where its cell is empty or could not be read, or its column is absent. */
public record Values(int line, Map<String, @Nullable Object> byField, Map<String, @Nullable Object> defaults) {
    private static final String SHARES = "'s shares";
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

    /** From its cell, and not from a default. */
    public boolean hasOwn(String field) {
        return has(field) && !isDefault(field);
    }

    /** Tells whether the caller has given one. */
    public boolean useDefault(String field) {
        if (!defaults.containsKey(field)) {
            return false;
        }
        put(field, defaults.get(field));
        put(field + DEFAULT, true);
        return true;
    }

    /** By shop, where each has a column. The field holds their sum. */
    @SuppressWarnings("unchecked")
    public Map<String, Quantity> sharesOf(String field) {
        return (Map<String, Quantity>) Objects.requireNonNullElse(byField.get(field + SHARES), Map.of());
    }

    public void putShare(String field, String shop, Quantity share) {
        Map<String, Quantity> shares = new LinkedHashMap<>(sharesOf(field));
        shares.put(shop, share);
        put(field + SHARES, shares);
        put(field, Quantity.sum(shares.values().stream()));
    }

    public Values copy() {
        return new Values(line, new HashMap<>(byField), defaults);
    }

    public <R> R as(Class<R> request) {
        return request.cast(RecordType.of(request).create(byField));
    }

    void mark(String field, String mark) {
        put(field + MARK, mark);
    }
}
