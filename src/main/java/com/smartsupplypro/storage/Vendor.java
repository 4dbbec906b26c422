package com.smartsupplypro.storage;

import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;

/** The little SQL that the two databases do not share. */
public enum Vendor {
    H2,
    POSTGRESQL;

    public String productName() {
        return this == H2 ? "H2" : "PostgreSQL";
    }

    public List<Long> nextValues(JdbcTemplate jdbc, String sequence, int count) {
        String sql = "select " + nextValue(sequence)
                + (this == H2 ? " from system_range(1, ?)" : " from generate_series(1, ?)");
        return jdbc.query(sql, (row, n) -> row.getLong(1), count);
    }

    /** As an SQL expression. */
    public String nextValue(String sequence) {
        return this == H2 ? "next value for " + sequence : "nextval('" + sequence + "')";
    }

    /** Locks a row against writers, while rows that refer to it can still be written. */
    public String rowLock() {
        return this == H2 ? " for update" : " for no key update";
    }

    /** What the migrations leave open. Released migrations depend on these values. */
    public Map<String, String> placeholders() {
        // H2's sequence cache is shared, so its values still rise; PostgreSQL's is per connection.
        return this == H2
                ? Map.of(
                        "sortKey",
                        "varchar",
                        "orderedCache",
                        "cache 1000",
                        "addColumns",
                        "add (",
                        "andColumn",
                        ",",
                        "endColumns",
                        ")")
                : Map.of(
                        "sortKey",
                        "varchar collate \"C\"",
                        "orderedCache",
                        "cache 1",
                        "addColumns",
                        "add",
                        "andColumn",
                        ", add",
                        "endColumns",
                        "");
    }
}
