package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes rows by one statement each, which must find its row. */
public final class Batches {

    private static final int ROWS_AT_ONCE = 2000;

    private Batches() {}

    /** Each element becomes a row only when its turn comes, since a row is often several times as large. */
    public static <T> void write(
            JdbcTemplate jdbc, String sql, Collection<T> elements, Function<T, @Nullable Object[]> row) {
        for (List<T> chunk : Chunks.of(List.copyOf(elements), ROWS_AT_ONCE)) {
            int[] counts = jdbc.execute(sql, (PreparedStatement statement) -> {
                for (T element : chunk) {
                    bind(statement, row.apply(element));
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
            if (ArrayUtils.contains(counts, 0)) {
                throw new OptimisticLockingFailureException("The row was changed without its lock: " + sql);
            }
        }
    }

    public static void write(JdbcTemplate jdbc, String sql, List<@Nullable Object[]> rows) {
        write(jdbc, sql, rows, row -> row);
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        int index = 0;
        for (Object value : values) {
            index++;
            // The drivers' own search for a value's type is slow.
            if (value == null) {
                statement.setNull(index, Types.OTHER);
            } else if (value instanceof String text) {
                statement.setString(index, text);
            } else if (value instanceof Long number) {
                statement.setLong(index, number);
            } else if (value instanceof Quantity quantity) {
                statement.setInt(index, Math.toIntExact(quantity.milli()));
            } else if (value instanceof BigDecimal amount) {
                statement.setBigDecimal(index, amount);
            } else if (value instanceof Boolean flag) {
                statement.setBoolean(index, flag);
            } else {
                statement.setObject(index, Columns.toJdbc(value));
            }
        }
    }
}
