package com.smartsupplypro.fields;

import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The values of the records that are not deleted, by field. */
@Repository
@RequiredArgsConstructor
class FieldIndex {
    static final String RECORDS_WITH = "select record_id from field_value where value_key = ? and field_id = ?";

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    record StoredValue(long fieldId, long recordId, Object value) {}

    List<Long> recordsWith(long fieldId, String valueKey, int limit) {
        return jdbc.sql(RECORDS_WITH + " limit " + limit)
                .params(valueKey, fieldId)
                .query((row, n) -> row.getLong(1))
                .list();
    }

    /** For a unique field: the record of each of these keys that has one. */
    Map<String, Long> holdersOf(long fieldId, List<String> valueKeys) {
        Map<String, Long> holders = new HashMap<>();
        for (List<String> some : Chunks.forLookup(valueKeys)) {
            new Select(jdbc, "value_key, record_id", "field_value")
                    .where("value_key = any(?) and field_id + 0 = ?", some.toArray(String[]::new), fieldId)
                    .forEach(row -> holders.put(row.getString(1), row.getLong(2)));
        }
        return holders;
    }

    /** Each as its text. */
    List<StoredValue> valuesOf(long fieldId) {
        return new Select(jdbc, "record_id, value_text", "field_value")
                .where("field_id = ?", fieldId)
                .list(
                        "order by field_id, record_id",
                        (row, n) -> new StoredValue(fieldId, row.getLong(1), row.getString(2)));
    }

    void replace(List<StoredValue> former, List<StoredValue> present) {
        Batches.write(
                batches,
                "delete from field_value where field_id = ? and record_id = ?",
                former,
                value -> Columns.row(value.fieldId(), value.recordId()));
        Batches.write(
                batches,
                "insert into field_value (field_id, record_id, value_key, value_text) values (?, ?, ?, ?)",
                present,
                each -> Columns.row(
                        each.fieldId(),
                        each.recordId(),
                        FieldDefinition.keyOf(each.value()),
                        each.value().toString()));
    }
}
