package com.smartsupplypro.storage;

import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.validation.Texts;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A field whose case-folded value stands in a column with the constraint {@code uq_TABLE_COLUMN}. */
public record UniqueField<R>(
        String table,
        String column,
        Function<R, @Nullable String> value,
        Function<String, DuplicateResourceException> duplicate) {

    /** Who holds each of these keys, found with a few queries however many they are. */
    Map<String, Long> owners(JdbcClient jdbc, Collection<String> keys, String furtherCondition) {
        Map<String, Long> owners = new HashMap<>();
        // An import looks up keys that have yet to be checked, and PostgreSQL refuses a NUL even in a query.
        for (List<String> chunk : Chunks.forLookup(
                keys.stream().filter(key -> key.indexOf('\0') < 0).toList())) {
            jdbc.sql("select %s, id from %s where %s = any(?)".formatted(column, table, column) + furtherCondition)
                    .param(chunk.toArray(String[]::new))
                    .query(row -> {
                        owners.put(row.getString(1), row.getLong(2));
                    });
        }
        return owners;
    }

    @Nullable
    String keyOf(R request) {
        return Texts.keyOrNull(value.apply(request));
    }

    DuplicateResourceException duplicateIn(R request) {
        return duplicate.apply(String.valueOf(value.apply(request)));
    }
}
