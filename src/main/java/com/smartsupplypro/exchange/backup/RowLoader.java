package com.smartsupplypro.exchange.backup;

import com.smartsupplypro.quantity.Quantity;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Stores an archive's rows, by their columns' names. The database reads each value from its text. */
@RequiredArgsConstructor
final class RowLoader {
    /** Up to schema 2, quantities were whole units, in columns without this ending. */
    private static final String MILLI = "_milli";

    private final JdbcTemplate store;
    private final Map<Archive.Section, Target> targets = new HashMap<>();

    /** {@code inUnits} are the positions of quantities that are not yet thousandths. */
    private record Target(String tableAndColumns, List<Integer> types, List<Integer> inUnits) {}

    /** Call it before any row is loaded: on H2 it commits. */
    void continueIdsAfter(Archive.Opening opening) {
        Archive.NUMBERED.stream()
                .filter(opening.highestIds()::containsKey)
                .forEach(table -> store.execute("alter sequence " + table + "_seq restart with "
                        + (opening.highestIds().getOrDefault(table, 0L) + 1)));
    }

    void insert(Archive.Section section, List<List<@Nullable String>> rows) {
        Target target = targets.computeIfAbsent(section, this::targetOf);
        for (int column : target.inUnits()) {
            for (List<@Nullable String> row : rows) {
                String units = row.get(column);
                row.set(
                        column,
                        units == null
                                ? null
                                : Long.toString(
                                        Quantity.of(Integer.parseInt(units)).milli()));
            }
        }
        store.execute((ConnectionCallback<Long>) connection -> connection.isWrapperFor(PGConnection.class)
                ? copy(connection.unwrap(PGConnection.class), target, rows)
                : insert(connection, target, rows));
    }

    /** Names from the file become SQL only after they were found in the schema. */
    private Target targetOf(Archive.Section section) {
        Map<String, Integer> known = Archive.TABLES.contains(section.table())
                ? Archive.columnsOf(section.table(), JdbcClient.create(store))
                : Map.of();
        List<String> columns = section.columns().stream()
                .map(column -> known.containsKey(column + MILLI) ? column + MILLI : column)
                .toList();
        if (known.isEmpty() || !known.keySet().containsAll(columns)) {
            throw new IllegalArgumentException("its table " + section.table() + " does not fit this version");
        }
        return new Target(
                section.table() + " (" + String.join(", ", columns) + ")",
                columns.stream()
                        .map(column -> known.getOrDefault(column, Types.VARCHAR))
                        .toList(),
                IntStream.range(0, columns.size())
                        .filter(i -> !columns.get(i).equals(section.columns().get(i)))
                        .boxed()
                        .toList());
    }

    private static long insert(Connection connection, Target target, List<List<@Nullable String>> rows)
            throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement("insert into " + target.tableAndColumns()
                + " values (?" + ", ?".repeat(target.types().size() - 1) + ")")) {
            for (List<@Nullable String> row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    String text = row.get(i);
                    insert.setObject(
                            i + 1,
                            text != null && Archive.isBinary(target.types().get(i))
                                    ? Base64.getDecoder().decode(text)
                                    : text);
                }
                insert.addBatch();
            }
            return insert.executeBatch().length;
        }
    }

    /** PostgreSQL's bulk load, in which only null stands without quotes. */
    private static long copy(PGConnection connection, Target target, List<List<@Nullable String>> rows)
            throws SQLException {
        StringBuilder csv = new StringBuilder();
        for (List<@Nullable String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                String text = row.get(i);
                if (text != null) {
                    csv.append('"').append(forCopy(text, target.types().get(i))).append('"');
                }
                csv.append(i + 1 < row.size() ? ',' : '\n');
            }
        }
        byte[] bytes = csv.toString().getBytes(StandardCharsets.UTF_8);
        CopyIn copy = connection.getCopyAPI().copyIn("copy " + target.tableAndColumns() + " from stdin (format csv)");
        copy.writeToCopy(bytes, 0, bytes.length);
        return copy.endCopy();
    }

    private static String forCopy(String text, int type) {
        if (Archive.isBinary(type)) {
            return "\\x" + HexFormat.of().formatHex(Base64.getDecoder().decode(text));
        }
        // Earlier releases took times in the year 10000, which ISO 8601 writes with a plus.
        return type == Types.TIMESTAMP_WITH_TIMEZONE && text.startsWith("+")
                ? text.substring(1)
                : text.replace("\"", "\"\"");
    }
}
