package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.fields.FieldDefinition;
import com.smartsupplypro.fields.FieldDirectory;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** The columns of the fields that a store has defined. */
@Component
@RequiredArgsConstructor
public class OwnColumns {
    private final FieldDirectory fields;

    /** They come first, since their titles are the store's own words. Only a built-in field's very name stays that field's. */
    public List<Column> before(List<Column> builtIn, FieldOwner owner) {
        Set<String> reserved =
                builtIn.stream().map(Column::field).map(Texts::spelling).collect(Collectors.toSet());
        return Stream.concat(
                        fields.of(owner).stream()
                                .map(field -> Column.titled(
                                        field.path(),
                                        contentOf(field),
                                        Stream.of(field.path(), field.key(), field.label())
                                                .filter(title -> !reserved.contains(Texts.spelling(title)))
                                                .toList())),
                        builtIn.stream())
                .toList();
    }

    /** Gathers a row's values as its request's {@code fields}. An empty cell clears one, as it does any other field. */
    public static Consumer<Values> gathering(Header header) {
        Supplier<List<String>> paths = SingletonSupplier.of(() -> header.fields().stream()
                .filter(field -> FieldDefinition.keyIn(field) != null)
                .toList());
        return values -> {
            if (!paths.get().isEmpty()) {
                Map<String, @Nullable Object> own = new TreeMap<>();
                paths.get()
                        .forEach(path -> own.put(
                                Objects.requireNonNull(FieldDefinition.keyIn(path)), values.get(path, Object.class)));
                values.put("fields", own);
            }
        };
    }

    private static Column.Content contentOf(FieldDefinition field) {
        return switch (field.type()) {
            // What is unique is some system's code, which a spreadsheet may have turned into 1.2E+12.
            case TEXT -> field.unique() ? Column.Content.CODE : Column.Content.TEXT;
            case CHOICE -> Column.Content.TEXT;
            case NUMBER -> Column.Content.NUMBER;
            case DATE -> Column.Content.DAY;
            case BOOLEAN -> Column.Content.YES_OR_NO;
        };
    }
}
