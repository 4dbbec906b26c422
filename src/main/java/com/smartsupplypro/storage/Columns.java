package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values that JDBC does not carry by itself. */
public final class Columns {
    private Columns() {}

    public static Object toJdbc(Object value) {
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        }
        if (value instanceof Quantity quantity) {
            return quantity.milli();
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static Instant instant(ResultSet row, int column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant instantIfAny(ResultSet row, String column) throws SQLException {
        return instantIfAny(row, row.findColumn(column));
    }

    public static @Nullable Instant instantIfAny(ResultSet row, int column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    public static Quantity quantity(ResultSet row, int column) throws SQLException {
        return Quantity.ofMilli(row.getLong(column));
    }

    public static Quantity quantity(ResultSet row, String column) throws SQLException {
        return Quantity.ofMilli(row.getLong(column));
    }

    public static @Nullable Quantity quantityIfAny(ResultSet row, int column) throws SQLException {
        long milli = row.getLong(column);
        return row.wasNull() ? null : Quantity.ofMilli(milli);
    }

    /** One row of a batch. */
    public static @Nullable Object[] row(@Nullable Object... values) {
        return Arrays.stream(values)
                .<@Nullable Object>map(value -> value == null ? null : toJdbc(value))
                .toArray();
    }
}
