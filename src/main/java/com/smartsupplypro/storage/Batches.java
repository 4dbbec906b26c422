package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes rows by one statement each. */
public final class Batches {

    private Batches() {}

    public static void write(JdbcTemplate jdbc, String sql, List<@Nullable Object[]> rows) {
        if (!rows.isEmpty()) {
            jdbc.execute(sql, (PreparedStatement statement) -> {
                for (@Nullable Object[] row : rows) {
                    bind(statement, row);
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
        }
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
