package com.smartsupplypro.storage;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Writes rows by one statement each. */
public final class Batches {
    private static final ThreadLocal<@Nullable List<Single>> WAITING = new ThreadLocal<>();

    private record Single(String sql, List<@Nullable Object> values) {}

    private Batches() {}

    /** On PostgreSQL, the work's writes of single rows share one round trip at its end. So it must not read what it writes. */
    public static void together(JdbcTemplate jdbc, Vendor vendor, Runnable work) {
        if (vendor == Vendor.POSTGRESQL) {
            WAITING.set(new ArrayList<>());
        }
        try {
            work.run();
            sendWaiting(jdbc);
        } finally {
            WAITING.remove();
        }
    }

    /** Each statement must find its row. */
    public static void write(JdbcTemplate jdbc, String sql, List<@Nullable Object[]> rows) {
        List<Single> waiting = WAITING.get();
        if (waiting != null && rows.size() == 1) {
            waiting.add(new Single(sql, Arrays.asList(rows.get(0))));
        } else if (!rows.isEmpty()) {
            sendWaiting(jdbc);
            jdbc.execute(sql, (PreparedStatement statement) -> {
                for (@Nullable Object[] row : rows) {
                    bind(statement, Arrays.asList(row), 0);
                    statement.addBatch();
                }
                IntStream.of(statement.executeBatch()).forEach(count -> checkFound(count, sql));
                return sql;
            });
        }
    }

    private static void sendWaiting(JdbcTemplate jdbc) {
        List<Single> waiting = WAITING.get();
        if (waiting == null || waiting.isEmpty()) {
            return;
        }
        jdbc.execute(
                waiting.stream().map(Single::sql).collect(Collectors.joining(";")), (PreparedStatement statement) -> {
                    int bound = 0;
                    for (Single single : waiting) {
                        bound = bind(statement, single.values(), bound);
                    }
                    statement.execute();
                    for (Single single : waiting) {
                        checkFound(statement.getUpdateCount(), single.sql());
                        statement.getMoreResults();
                    }
                    return waiting;
                });
        waiting.clear();
    }

    private static int bind(PreparedStatement statement, List<@Nullable Object> values, int before)
            throws SQLException {
        int index = before;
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
        return index;
    }

    private static void checkFound(int count, String sql) {
        if (count == 0) {
            throw new OptimisticLockingFailureException("The row was changed without its lock: " + sql);
        }
    }
}
