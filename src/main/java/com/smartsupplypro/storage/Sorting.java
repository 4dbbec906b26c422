package com.smartsupplypro.storage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a list may be sorted: fields with their SQL, the default, and a unique column that makes the order total. */
public record Sorting(Map<String, String> columns, String byDefault, String tieBreaker) {
    /** Joins two expressions that sort as one field. */
    public static final String THEN = ";";

    public String orderBy(@Nullable List<String> wanted) {
        return terms(wanted).stream()
                .map(term -> term.key() + (term.descending() ? " desc" : ""))
                .collect(Collectors.joining(", ", " order by ", ""));
    }

    /** One for each expression, ending with the tie-breaker. */
    List<SortTerm<String>> terms(@Nullable List<String> wanted) {
        List<SortTerm<String>> parsed = SortTerm.parse(wanted, byDefault, columns);
        return Stream.concat(
                        parsed.stream(),
                        Stream.of(new SortTerm<>(tieBreaker, parsed.get(0).descending())))
                .flatMap(term ->
                        Arrays.stream(term.key().split(THEN, -1)).map(key -> new SortTerm<>(key, term.descending())))
                .toList();
    }

    public boolean isRisingBy(String field, Paging paging) {
        return paging.isRisingBy(field, byDefault, columns);
    }

    /** Whether the order is by this field alone. */
    public boolean isBy(String field, @Nullable List<String> wanted) {
        return SortTerm.parse(wanted, byDefault, columns).stream()
                .map(SortTerm::key)
                .toList()
                .equals(List.of(Objects.requireNonNull(columns.get(field))));
    }
}
