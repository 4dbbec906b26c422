package com.smartsupplypro.events;

import com.smartsupplypro.validation.RecordType;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The fields of a record that have another value now. */
public final class Changes {
    private static final Set<String> NEVER_NEWS = Set.of("id", "version", "createdBy", "createdAt", "updatedAt");

    private final Map<String, Change> byField = new LinkedHashMap<>();

    @Schema(name = "ValueChange")
    public record Change(@Nullable Object from, @Nullable Object to) {}

    /** Null stands for a record that does not exist yet, or no longer. */
    public static <R extends Record> Changes between(@Nullable R before, @Nullable R after) {
        Changes changes = new Changes();
        for (Field field : RecordType.of(
                        Objects.requireNonNullElse(before, after).getClass())
                .fields()) {
            if (field.getType() == Map.class) {
                changes.withEach(
                        field.getName(), (Map<?, ?>) valueOf(field, before), (Map<?, ?>) valueOf(field, after));
            } else if (!NEVER_NEWS.contains(field.getName())) {
                changes.with(field.getName(), valueOf(field, before), valueOf(field, after));
            }
        }
        return changes;
    }

    /** Unless the two are equal. */
    public Changes with(String field, @Nullable Object from, @Nullable Object to) {
        boolean same = (from instanceof BigDecimal number && to instanceof BigDecimal other)
                ? number.compareTo(other) == 0
                : Objects.equals(from, to);
        if (!same) {
            byField.put(field, new Change(from, to));
        }
        return this;
    }

    /** Also where the two are equal, as the placeholders of a secret are. */
    public Changes withAlways(String field, @Nullable Object from, @Nullable Object to) {
        byField.put(field, new Change(from, to));
        return this;
    }

    public Changes without(String... fields) {
        Stream.of(fields).forEach(byField::remove);
        return this;
    }

    public boolean has(String field) {
        return byField.containsKey(field);
    }

    public boolean any() {
        return !byField.isEmpty();
    }

    public Map<String, Change> byField() {
        return byField;
    }

    /** Each key is a field of its own, as in {@code fields.colour}. */
    private void withEach(String field, @Nullable Map<?, ?> before, @Nullable Map<?, ?> after) {
        Map<?, ?> from = before == null ? Map.of() : before;
        Map<?, ?> to = after == null ? Map.of() : after;
        Stream.concat(from.keySet().stream(), to.keySet().stream())
                .forEach(key -> with(field + "." + key, from.get(key), to.get(key)));
    }

    private static @Nullable Object valueOf(Field field, @Nullable Record holder) {
        return holder == null ? null : ReflectionUtils.getField(field, holder);
    }
}
