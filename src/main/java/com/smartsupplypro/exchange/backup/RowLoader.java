package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.simple.JdbcClient;

@RequiredArgsConstructor
final class RowLoader {
    /** Up to schema 2, quantities were whole units, in columns without this ending. */
    private static final String MILLI = "_milli";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    /** Call it before any row is loaded: on H2 it commits. */
    void continueIdsAfter(Archive.Opening opening) {
        Archive.NUMBERED.stream()
                .filter(opening.highestIds()::containsKey)
                .forEach(table -> batches.execute("alter sequence " + table + "_seq restart with "
                        + (opening.highestIds().getOrDefault(table, 0L) + 1)));
    }

    /** Names from the file become SQL only after they were found in the schema. */
    void insert(Archive.Section section, List<List<@Nullable String>> rows) {
        Map<String, Integer> known =
                Archive.TABLES.contains(section.table()) ? Archive.columnsOf(section.table(), jdbc) : Map.of();
        List<String> columns = section.columns().stream()
                .map(column -> known.containsKey(column + MILLI) ? column + MILLI : column)
                .toList();
        if (known.isEmpty() || !known.keySet().containsAll(columns)) {
            throw new IllegalArgumentException("its table " + section.table() + " does not fit this version");
        }
        int[] types = columns.stream()
                .mapToInt(column -> known.getOrDefault(column, Types.VARCHAR))
                .toArray();
        String sql = "insert into " + section.table() + " (" + String.join(", ", columns) + ") values (?"
                + ", ?".repeat(types.length - 1) + ")";
        batches.execute(sql, (PreparedStatementCallback<int[]>) insert -> {
            for (List<@Nullable String> row : rows) {
                for (int i = 0; i < types.length; i++) {
                    String text = row.get(i);
                    if (text != null && !columns.get(i).equals(section.columns().get(i))) {
                        text = Long.toString(Quantity.of(Integer.parseInt(text)).milli());
                    }
                    insert.setObject(i + 1, text == null ? null : typed(text, types[i]), types[i]);
                }
                insert.addBatch();
            }
            return insert.executeBatch();
        });
    }

    private static Object typed(String text, int type) {
        return switch (type) {
            case Types.BIGINT -> Long.valueOf(text);
            case Types.INTEGER -> Integer.valueOf(text);
            case Types.NUMERIC, Types.DECIMAL -> new BigDecimal(text);
            case Types.BOOLEAN, Types.BIT -> Boolean.valueOf(text);
            case Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(text);
            case Types.DATE -> LocalDate.parse(text);
            case Types.BINARY, Types.VARBINARY -> Base64.getDecoder().decode(text);
            default -> text;
        };
    }
}
