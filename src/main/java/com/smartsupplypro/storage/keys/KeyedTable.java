package com.smartsupplypro.storage.keys;

import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The columns of a table that follow from its texts, for {@link Rekeying}. Each function gets a row's texts by column. */
public record KeyedTable(
        String name, List<KeyColumn> keys, Map<String, Function<UnaryOperator<@Nullable String>, String>> searched) {
    public static Function<UnaryOperator<@Nullable String>, String> searchable(String column) {
        return row -> Texts.searchable(Objects.toString(row.apply(column), ""));
    }
}
