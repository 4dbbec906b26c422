package com.smartsupplypro.fields;

import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** One record's values, by key. */
public final class FieldValues {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final int MOST_FAULTS = 100;

    private FieldValues() {}

    /** From the column {@code fields}. */
    public static Map<String, Object> parse(@Nullable String column) {
        if (column == null) {
            return Map.of();
        }
        Map<String, Object> values = JSON.readValue(column, new TypeReference<TreeMap<String, Object>>() {});
        values.replaceAll((key, value) -> value instanceof Number ? new BigDecimal(value.toString()) : value);
        return values;
    }

    /** They must be as a {@link FieldBatches.FieldBatch} gives them. */
    public static @Nullable String column(@Nullable Map<String, @Nullable Object> values) {
        return values == null || values.isEmpty() ? null : JSON.writeValueAsString(new TreeMap<>(values));
    }

    /** The survivor of a merge takes the values that it lacks. */
    public static Map<String, Object> combined(Map<String, Object> survivor, Map<String, Object> duplicate) {
        Map<String, Object> both = new TreeMap<>(duplicate);
        both.putAll(survivor);
        return both;
    }

    static List<FieldFault> faultsOf(Map<String, @Nullable Object> given, List<FieldDefinition> fields) {
        List<FieldFault> faults = new ArrayList<>();
        given.forEach((key, value) -> {
            FieldDefinition field = withKey(fields, key);
            try {
                if (field == null) {
                    faults.add(new FieldFault(FieldDefinition.pathOf(key), unknown(fields), null));
                } else if (value != null) {
                    field.checked(value);
                }
            } catch (InvalidRequestException e) {
                faults.add(
                        new FieldFault(FieldDefinition.pathOf(key), e.reason(), value instanceof List ? null : value));
            }
        });
        return faults.subList(0, Math.min(faults.size(), MOST_FAULTS));
    }

    static List<FieldFault> missingIn(
            @Nullable Map<String, ? extends @Nullable Object> values, List<FieldDefinition> fields) {
        return fields.stream()
                .filter(field -> field.required() && (values == null || values.get(field.key()) == null))
                .map(field -> new FieldFault(field.path(), field.missing(), null))
                .toList();
    }

    static @Nullable FieldDefinition withKey(List<FieldDefinition> fields, String key) {
        return fields.stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    static Message unknown(List<FieldDefinition> fields) {
        return fields.isEmpty()
                ? Message.of("inventory.field.unknown.none")
                : Message.of(
                        "inventory.field.unknown",
                        Listing.of(fields.stream().map(FieldDefinition::key).toList()));
    }
}
