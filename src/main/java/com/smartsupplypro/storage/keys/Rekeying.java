package com.smartsupplypro.storage.keys;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.StoreSettings;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import lombok.SneakyThrows;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Works the keys out anew in a store or backup that was written under older rules. No version or text changes. */
@Component
@Order(SetupStep.KEYS)
@RequiredArgsConstructor
class Rekeying implements SetupStep {
    /** Raise it with every change to what a key or a search column holds. */
    private static final String RULES = "3";

    private final List<KeyedTable> tables;
    private final StoreSettings settings;
    private final JdbcClient jdbc;

    @Override
    public void run() {
        if (!settings.get(StoreSettings.Name.KEY_RULES).equals(Optional.of(RULES))) {
            tables.forEach(table -> new Select(jdbc, "*", table.name()).forEachById("id", row -> refresh(table, row)));
            settings.record(StoreSettings.Name.KEY_RULES, RULES);
        }
    }

    private void refresh(KeyedTable table, ResultSet row) throws SQLException {
        long id = row.getLong("id");
        Map<String, Object> changes = new LinkedHashMap<>();
        for (KeyColumn column : table.keys()) {
            String stored = row.getString(column.name());
            String key = stored == null ? null : column.keyOf().apply(row.getString(column.field()));
            if (key != null && !key.equals(stored)) {
                changes.put(column.name(), key);
                if (column.mayHaveTwins()) {
                    changes.put(column.twin(), nextTwin(column, key));
                }
            }
        }
        table.searched().forEach((column, derivation) -> {
            String wanted = derivation.apply(source -> text(row, source));
            if (!wanted.equals(text(row, column))) {
                changes.put(column, wanted);
            }
        });
        if (!changes.isEmpty()) {
            jdbc.sql("update " + table.name() + " set " + String.join(" = ?, ", changes.keySet()) + " = ? where id = ?")
                    .params(List.copyOf(changes.values()))
                    .param(id)
                    .update();
        }
    }

    private int nextTwin(KeyColumn column, String key) {
        return jdbc.sql("select coalesce(max(%s) + 1, 0) from %s where %s = ?"
                        .formatted(column.twin(), column.table(), column.name()))
                .param(key)
                .query(Integer.class)
                .single();
    }

    @SneakyThrows(SQLException.class)
    private static @Nullable String text(ResultSet row, String column) {
        return row.getString(column);
    }
}
