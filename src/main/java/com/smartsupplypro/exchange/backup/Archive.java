package com.smartsupplypro.exchange.backup;

import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What a backup holds. docs/reference/operations.md describes the format. */
final class Archive {
    static final String FORMAT = "smart-supply-pro-backup";

    /** In an order that their foreign keys allow. */
    static final List<String> TABLES = List.of(
            "store_setting",
            "account",
            "api_token",
            "own_field",
            "supplier",
            "location",
            "item",
            "field_value",
            "item_code",
            "item_merge",
            "recipe",
            "recipe_line",
            "stock_entry",
            "reversed_entry",
            "returned_entry",
            "build",
            "build_entry",
            "kit_entry",
            "matched_count",
            "stock_layer",
            "lot",
            "stock_place",
            "allocation",
            "stock_transfer",
            "reservation",
            "reservation_line",
            "delivery_entry",
            "late_share",
            "revaluation",
            "revaluation_change",
            "revaluation_reach",
            "closing",
            "company",
            "offer",
            "demand_history",
            "purchase_order",
            "order_line",
            "order_receipt",
            "order_replacement",
            "order_counter",
            "former_cost",
            "bill",
            "bill_line",
            "bill_charge",
            "bill_match",
            "journal_accounts",
            "attachment",
            "attachment_part",
            "imported_file",
            "imported_day",
            "event_inbox",
            "event",
            "event_cleanup",
            "webhook",
            "webhook_delivery",
            "idempotency_key");

    /** Each draws its ids from the sequence TABLE_seq. */
    static final Set<String> NUMBERED = Set.of(
            "account",
            "api_token",
            "own_field",
            "supplier",
            "item",
            "stock_entry",
            "revaluation",
            "purchase_order",
            "location",
            "lot",
            "reservation",
            "offer",
            "bill",
            "attachment",
            "event_inbox",
            "webhook");

    private Archive() {}

    record Opening(String format, int schemaVersion, String createdAt, Map<String, Long> highestIds) {}

    record Section(String table, List<String> columns) {}

    record Closing(long rows) {}

    static boolean isBinary(int type) {
        return type == Types.BINARY || type == Types.VARBINARY;
    }

    static int schemaVersion(JdbcClient jdbc) {
        return jdbc.sql("select max(cast(\"version\" as integer)) from \"flyway_schema_history\" where \"success\"")
                .query(Integer.class)
                .single();
    }

    /** The table's columns in order, with their JDBC types. */
    static Map<String, Integer> columnsOf(String table, JdbcClient jdbc) {
        return jdbc.sql("select * from " + table + " where 1 = 0").query(rows -> {
            ResultSetMetaData shape = rows.getMetaData();
            Map<String, Integer> columns = new LinkedHashMap<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                // PostgreSQL's driver reports the type without its time zone.
                columns.put(
                        shape.getColumnName(i).toLowerCase(Locale.ROOT),
                        shape.getColumnType(i) == Types.TIMESTAMP
                                ? Types.TIMESTAMP_WITH_TIMEZONE
                                : shape.getColumnType(i));
            }
            return columns;
        });
    }
}
