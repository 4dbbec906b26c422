package com.smartsupplypro.fields;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.TransactionValues;
import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What other features may ask about a store's own fields. */
@Component
@RequiredArgsConstructor
public class FieldDirectory {
    /** Up to so many records are named in a query by their ids, which no planner can get wrong. */
    private static final int FEW = Chunks.LOOKUP_SIZE;

    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final FieldIndex index;

    private record Known(List<FieldDefinition> fields) {}

    /** In the order in which they were made. A transaction reads them once, however many rows it checks. */
    public List<FieldDefinition> of(FieldOwner owner) {
        Known known = TransactionValues.get(owner, Known.class);
        return known == null ? read(owner) : known.fields();
    }

    /** Nobody else changes them or their values until the transaction ends. */
    List<FieldDefinition> lock(FieldOwner owner) {
        locks.acquire(owner.lock);
        return read(owner);
    }

    /** Keeps the records that have all of these values, which are by key. */
    public Select narrow(Select records, String idColumn, FieldOwner owner, Map<String, String> wanted) {
        wanted.forEach((key, text) -> {
            FieldDefinition field = searched(owner, key);
            String valueKey = keyOf(field, text);
            List<Long> ids = index.recordsWith(field.id(), valueKey, FEW + 1);
            if (ids.size() <= FEW) {
                records.among(idColumn, ids);
            } else {
                records.where(idColumn + " in (" + FieldIndex.RECORDS_WITH + ")", valueKey, field.id());
            }
        });
        return records;
    }

    private FieldDefinition searched(FieldOwner owner, String key) {
        return of(owner).stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow(() -> InvalidRequestException.inField("field." + key, FieldValues.unknown(of(owner))));
    }

    private static String keyOf(FieldDefinition field, String text) {
        try {
            if (Texts.hasControlCharacters(text, false)) {
                throw InvalidRequestException.businessRuleViolation("validation.text.control.characters");
            }
            return FieldDefinition.keyOf(field.read(text));
        } catch (InvalidRequestException e) {
            throw e.blaming("field." + field.key(), text);
        }
    }

    // Not through JPA, whose query would flush a batch that is half done.
    private List<FieldDefinition> read(FieldOwner owner) {
        List<FieldDefinition> fields = new Select(jdbc, "*", "own_field")
                .where("owner = ?", owner)
                .list(
                        "order by id",
                        (row, n) -> new FieldDefinition(
                                row.getLong("id"),
                                row.getString("field_key"),
                                row.getString("label"),
                                FieldType.valueOf(row.getString("type")),
                                row.getBoolean("required"),
                                row.getBoolean("is_unique"),
                                Amounts.shortest(row.getBigDecimal("min_value")),
                                Amounts.shortest(row.getBigDecimal("max_value")),
                                OwnField.choicesIn(row.getString("choices"))));
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            TransactionValues.put(owner, new Known(fields));
        }
        return fields;
    }
}
