package com.smartsupplypro.storage.keys;

import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The column FIELD_key of a table, which has the constraint {@code uq_TABLE_FIELD_key}. Where the rule for keys has
 * widened since a release, its stores may hold twins: values that now have one key. FIELD_twin tells them apart, and
 * is 0 in every other row.
 */
public record KeyColumn(String table, String field, UnaryOperator<String> keyOf, boolean mayHaveTwins) {
    public static KeyColumn ofText(String table, String field) {
        return new KeyColumn(table, field, Texts::key, true);
    }

    String name() {
        return field + "_key";
    }

    String twin() {
        return field + "_twin";
    }

    /** Who holds these values, found with a few queries however many they are. */
    public Holders holders(JdbcClient jdbc, Stream<@Nullable String> values) {
        return holders(jdbc, values, "");
    }

    Holders holders(JdbcClient jdbc, Stream<@Nullable String> values, String furtherCondition) {
        Holders holders = new Holders(keyOf);
        String sql = "select id, %s, %s from %s where %s = any(?)"
                .formatted(
                        name(),
                        mayHaveTwins ? "case when " + twin() + " > 0 then " + field + " end" : "null",
                        table,
                        name());
        // An import looks up values that have yet to be checked, and PostgreSQL refuses a NUL even in a query.
        List<String> keys = values.filter(Objects::nonNull)
                .filter(value -> value.indexOf('\0') < 0)
                .map(keyOf)
                .toList();
        for (List<String> chunk : Chunks.forLookup(keys)) {
            jdbc.sql(sql + furtherCondition).param(chunk.toArray(String[]::new)).query(row -> {
                holders.add(row.getLong(1), row.getString(2), row.getString(3));
            });
        }
        return holders;
    }
}
