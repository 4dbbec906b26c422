package com.smartsupplypro.storage.entities;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.SneakyThrows;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ClassUtils;

/** A field as a column: {@code stockValue} is {@code stock_value}, and a {@link Quantity} has the ending {@code _milli}. */
record EntityColumn(String name, @Nullable Field embedding, Field field, Reader reader, boolean versioned) {
    private static final SpringObjenesis BLANKS = new SpringObjenesis();

    interface Reader {
        @Nullable
        Object read(ResultSet row, int column) throws SQLException;
    }

    static List<EntityColumn> allOf(Class<?> type, @Nullable Field embedding) {
        return Stream.of(type.getDeclaredFields())
                .filter(field ->
                        !Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers()))
                .flatMap(field -> {
                    field.setAccessible(true);
                    return field.isAnnotationPresent(Embedded.class)
                            ? allOf(field.getType(), field).stream()
                            : Stream.of(of(field, embedding));
                })
                .toList();
    }

    @SneakyThrows(IllegalAccessException.class)
    @Nullable
    Object valueIn(Entity entity) {
        return field.get(embedding == null ? entity : embedding.get(entity));
    }

    @SneakyThrows(IllegalAccessException.class)
    void set(Entity entity, @Nullable Object value) {
        if (embedding != null && embedding.get(entity) == null) {
            embedding.set(entity, blank(embedding.getType()));
        }
        field.set(embedding == null ? entity : embedding.get(entity), value);
    }

    /** Made without a constructor, since those are for what is new. */
    static <T> T blank(Class<T> type) {
        return BLANKS.newInstance(type);
    }

    static boolean same(@Nullable Object stored, @Nullable Object present) {
        return Objects.equals(stored, present)
                || (stored instanceof BigDecimal was && present instanceof BigDecimal now && was.compareTo(now) == 0);
    }

    private static EntityColumn of(Field field, @Nullable Field embedding) {
        Class<?> type = field.getType();
        return new EntityColumn(
                JdbcUtils.convertPropertyNameToUnderscoreName(field.getName())
                        + (type == Quantity.class ? "_milli" : ""),
                embedding,
                field,
                readerOf(ClassUtils.resolvePrimitiveIfNecessary(type)),
                !field.isAnnotationPresent(Unversioned.class));
    }

    private static Reader readerOf(Class<?> type) {
        if (type == Quantity.class) {
            return Columns::quantityIfAny;
        } else if (type == Instant.class) {
            return Columns::instantIfAny;
        } else if (type == String.class) {
            return ResultSet::getString;
        } else if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            Stream.of(type.getEnumConstants())
                    .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
            return (row, column) -> constants.get(row.getString(column));
        }
        return (row, column) -> row.getObject(column, type);
    }
}
