package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.events.Changes;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an import alters in stored records, by field. */
final class FieldChanges {
    private static final int EXAMPLES = 5;

    private final Map<String, FieldChange> byField = new LinkedHashMap<>();

    record FieldChange(
            String field,
            int rowCount,
            @Schema(description = "The first five") List<ChangeExample> examples) {}

    record ChangeExample(
            int row,
            String name,
            @Nullable Object from,
            @Nullable Object to) {}

    void add(int line, String name, Changes changes) {
        changes.byField()
                .forEach((field, change) -> byField.merge(
                        field,
                        new FieldChange(field, 1, List.of(new ChangeExample(line, name, change.from(), change.to()))),
                        (earlier, next) -> new FieldChange(
                                field,
                                earlier.rowCount() + 1,
                                Stream.concat(earlier.examples().stream(), next.examples().stream())
                                        .sorted(Comparator.comparingInt(ChangeExample::row))
                                        .limit(EXAMPLES)
                                        .toList())));
    }

    List<FieldChange> all() {
        return List.copyOf(byField.values());
    }
}
