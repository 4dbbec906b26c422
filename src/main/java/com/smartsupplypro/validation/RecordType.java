package com.smartsupplypro.validation;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** The fields of a request record, for the code that fills one from JSON, a query or a spreadsheet. */
public final class RecordType {
    private static final ClassValue<RecordType> KNOWN = new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
            return new RecordType(type);
        }
    };

    private final List<Field> fields = new ArrayList<>();
    private final Constructor<?> constructor;

    private RecordType(Class<?> type) {
        for (RecordComponent component : type.getRecordComponents()) {
            Field field = Objects.requireNonNull(ReflectionUtils.findField(type, component.getName()));
            field.setAccessible(true);
            fields.add(field);
        }
        constructor = BeanUtils.getResolvableConstructor(type);
    }

    public static RecordType of(Class<?> type) {
        return KNOWN.get(type);
    }

    public List<Field> fields() {
        return fields;
    }

    /** A field without a value is null, until validation has had its say. */
    public Object create(Map<String, ?> values) {
        return BeanUtils.instantiateClass(
                constructor,
                fields.stream().map(field -> values.get(field.getName())).toArray());
    }

    /** A copy of the record with one field changed. */
    @SuppressWarnings("unchecked")
    public static <R extends Record> R with(R original, String field, @Nullable Object value) {
        return new NamedFields(Set.of(field))
                .overlay((R) of(original.getClass()).create(Collections.singletonMap(field, value)), original);
    }

    /** Null also for a field that the record does not have. */
    public static @Nullable Object valueOf(Object record, String name) {
        for (Field field : of(record.getClass()).fields) {
            if (field.getName().equals(name)) {
                return ReflectionUtils.getField(field, record);
            }
        }
        return null;
    }

    /** In JSON, a field may be called by a keyword of Java. */
    public static String jsonName(Field field) {
        JsonProperty renamed = field.getAnnotation(JsonProperty.class);
        return renamed == null || renamed.value().isEmpty() ? field.getName() : renamed.value();
    }

    public static Class<?> elementType(Field list) {
        return ResolvableType.forField(list).getGeneric(0).toClass();
    }
}
