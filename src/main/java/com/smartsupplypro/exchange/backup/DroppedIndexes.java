package com.smartsupplypro.exchange.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Building an index once is far quicker than keeping it up for each of a million rows. */
record DroppedIndexes(JdbcTemplate store, List<String> definitions) {
    /** No foreign key needs their indexes. */
    private static final List<String> LARGE_TABLES = List.of("stock_entry", "allocation", "event");

    /** Drops none where that would commit the running transaction, as on an H2 server. */
    static DroppedIndexes ofLargeTables(JdbcTemplate store) {
        Map<String, String> byName =
                Objects.requireNonNull(store.execute((ConnectionCallback<Map<String, String>>) connection ->
                        !connection.getAutoCommit() && connection.getMetaData().dataDefinitionCausesTransactionCommit()
                                ? Map.of()
                                : definitionsIn(connection)));
        byName.keySet().forEach(name -> store.execute("drop index " + name));
        return new DroppedIndexes(store, List.copyOf(byName.values()));
    }

    void create() {
        definitions.forEach(store::execute);
    }

    private static Map<String, String> definitionsIn(Connection connection) throws SQLException {
        DatabaseMetaData schema = connection.getMetaData();
        Map<String, String> definitions = new LinkedHashMap<>();
        for (String table : LARGE_TABLES) {
            Map<String, StringJoiner> columns = new LinkedHashMap<>();
            try (ResultSet row = schema.getIndexInfo(
                    null,
                    connection.getSchema(),
                    schema.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table,
                    false,
                    true)) {
                while (row.next()) {
                    String name = row.getString("index_name").toLowerCase(Locale.ROOT);
                    // An operator's own index may say more than its columns.
                    if (name.startsWith("ix_" + table + "_")) {
                        columns.computeIfAbsent(name, first -> new StringJoiner(", "))
                                .add(row.getString("column_name"));
                    }
                }
            }
            columns.forEach((name, listed) ->
                    definitions.put(name, "create index %s on %s (%s)".formatted(name, table, listed)));
        }
        return definitions;
    }
}
