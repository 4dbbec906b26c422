package com.smartsupplypro.web;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.error.InvalidFieldsException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.Scalars;
import com.smartsupplypro.validation.Texts;
import com.smartsupplypro.validation.Verbatim;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Fills a request record from Jackson's tokens. Data binding would stop at the first misfit and could not tell an
 * absent field from a null one; this notes every misfit and every name.
 */
@RequiredArgsConstructor
final class RecordReader {
    static final int MOST_FAULTS = 100;

    private final JsonParser json;
    private final List<FieldFault> faults = new ArrayList<>();
    private final List<DoubtfulQuantity> doubtful = new ArrayList<>();
    private final IdentityHashMap<Object, Set<String>> namedIn = new IdentityHashMap<>();

    /** The parser stands on the opening brace. */
    JsonBody read(Class<?> type) {
        Map<String, @Nullable Object> values = readFields(type, "");
        Object request = create(type, values);
        return new JsonBody(request, () -> new NamedFields(pathsIn(values)), saidIn(request), faults, doubtful);
    }

    /** Those of a nested record as {@code parent.field}, and those of a list's as {@code list[2].field}. */
    private Set<String> pathsIn(Map<String, @Nullable Object> values) {
        Set<String> paths = new TreeSet<>(values.keySet());
        BiConsumer<String, @Nullable Object> addInner = (parent, record) ->
                namedIn.getOrDefault(record, Set.of()).forEach(inner -> paths.add(parent + "." + inner));
        values.forEach(addInner);
        values.forEach((name, value) -> {
            if (value instanceof List<?> elements) {
                IntStream.range(0, elements.size())
                        .forEach(i -> addInner.accept(name + "[" + i + "]", elements.get(i)));
            }
        });
        return paths;
    }

    private Object create(Class<?> type, Map<String, @Nullable Object> values) {
        Object record = RecordType.of(type).create(values);
        namedIn.put(record, values.keySet());
        return record;
    }

    /** A password counts as named, but without its value, which must not end up in a quick hash. */
    private Map<String, @Nullable Object> saidIn(Object record) {
        Map<String, @Nullable Object> said = new TreeMap<>();
        for (Field field : RecordType.of(record.getClass()).fields()) {
            if (namedIn.getOrDefault(record, Set.of()).contains(field.getName())) {
                said.put(
                        RecordType.jsonName(field),
                        field.isAnnotationPresent(Verbatim.class)
                                ? null
                                : saidBy(ReflectionUtils.getField(field, record)));
            }
        }
        return said;
    }

    private @Nullable Object saidBy(@Nullable Object value) {
        if (value instanceof List<?> elements) {
            return elements.stream().map(this::saidBy).toList();
        } else if (value instanceof Map<?, ?> byKey) {
            // Here a null says more than an absent key.
            Map<Object, Object> said = new TreeMap<>();
            byKey.forEach((key, each) -> said.put(key, Objects.requireNonNullElse(each, "")));
            return said;
        }
        return value != null && namedIn.containsKey(value) ? saidIn(value) : value;
    }

    private Map<String, @Nullable Object> readFields(Class<?> type, String parent) {
        Map<String, @Nullable Object> values = new HashMap<>();
        Set<String> seen = new HashSet<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String name = json.currentName();
            Field field = fieldCalled(name, type);
            String path = parent + (field == null ? name : RecordType.jsonName(field));
            json.nextToken();
            if (!seen.add(path)) {
                refuse(path, Message.of("validation.field.repeated"), null);
            } else if (field != null) {
                values.put(
                        field.getName(),
                        readValue(
                                field,
                                field.getType(),
                                path,
                                () -> RecordType.of(type).create(values)));
            } else if (isReadOnly(name, type)) {
                json.skipChildren();
            } else {
                refuse(path, Message.of("validation.field.unknown"), null);
            }
        }
        return values;
    }

    private @Nullable Object readValue(Field field, Class<?> type, String path, Supplier<Object> owner) {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return null;
        } else if (token == JsonToken.START_ARRAY && type == List.class) {
            return readList(field, path, owner);
        } else if (token == JsonToken.START_OBJECT && type == Map.class) {
            return readMap(path);
        } else if (token == JsonToken.START_OBJECT && isNested(type)) {
            return create(type, readFields(type, path + "."));
        }
        String given = token.isScalarValue() ? json.getString() : null;
        try {
            if (!fits(token, type)) {
                throw Scalars.expected(type);
            }
            String text = field.isAnnotationPresent(Verbatim.class) ? given : Texts.clean(given);
            Object value = text == null ? null : Scalars.parse(text, type);
            if (value instanceof Quantity quantity && quantity.decimals() > 0) {
                doubtful.add(new DoubtfulQuantity(path, given, quantity, owner));
            }
            return value;
        } catch (InvalidRequestException e) {
            if (type == Quantity.class && e.reason().equals(Quantity.expected(0))) {
                json.skipChildren();
                doubtful.add(new DoubtfulQuantity(path, given, null, owner));
            } else {
                refuse(path, e.reason(), given);
            }
            return null;
        }
    }

    private @Nullable List<@Nullable Object> readList(Field field, String path, Supplier<Object> owner) {
        Size size = field.getAnnotation(Size.class);
        Class<?> elementType = RecordType.elementType(field);
        List<@Nullable Object> elements = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            // Stops here, or a megabyte of empty objects would be validated one by one.
            if (size != null && elements.size() == size.max()) {
                Message tooMany = new Message(StringUtils.deleteAny(size.message(), "{}"), Map.of("max", size.max()));
                throw new InvalidFieldsException(List.of(new FieldFault(path, tooMany, null)));
            }
            elements.add(readValue(field, elementType, path + "[" + elements.size() + "]", owner));
        }
        return elements;
    }

    /** Each value keeps JSON's type, since only the map's constraint knows the right one. An empty list stands for any that is nested. */
    private Map<String, @Nullable Object> readMap(String path) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken token = json.nextToken();
            try {
                if (values.containsKey(key)) {
                    throw InvalidRequestException.businessRuleViolation("validation.field.repeated");
                }
                values.put(
                        key,
                        switch (token) {
                            case VALUE_NULL -> null;
                            case VALUE_STRING -> Texts.clean(json.getString());
                            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
                            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                                Scalars.parse(json.getString(), BigDecimal.class);
                            default -> List.of();
                        });
                json.skipChildren();
            } catch (InvalidRequestException e) {
                refuse(path + "." + key, e.reason(), null);
            }
        }
        return values;
    }

    private void refuse(String path, Message reason, @Nullable String given) {
        json.skipChildren();
        if (faults.size() < MOST_FAULTS) {
            faults.add(new FieldFault(path, reason, given));
        }
    }

    private static boolean fits(JsonToken token, Class<?> type) {
        if (token == JsonToken.VALUE_STRING) {
            return type != List.class && type != Map.class && !isNested(type);
        }
        return token.isNumeric() ? Number.class.isAssignableFrom(type) : token.isBoolean() && type == Boolean.class;
    }

    private static boolean isNested(Class<?> type) {
        return type.isRecord() && type != Moment.class;
    }

    private static @Nullable Field fieldCalled(String name, Class<?> type) {
        for (Field field : RecordType.of(type).fields()) {
            JsonAlias alias = field.getAnnotation(JsonAlias.class);
            if (RecordType.jsonName(field).equals(name)
                    || (alias != null && List.of(alias.value()).contains(name))) {
                return field;
            }
        }
        return null;
    }

    private static boolean isReadOnly(String name, Class<?> type) {
        JsonIgnoreProperties readOnly = type.getAnnotation(JsonIgnoreProperties.class);
        return readOnly != null && List.of(readOnly.value()).contains(name);
    }
}
