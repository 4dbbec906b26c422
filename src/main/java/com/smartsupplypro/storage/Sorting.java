package com.smartsupplypro.storage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a list may be sorted: fields with their SQL, the default, and a unique column that makes the order total. */
public record Sorting(Map<String, String> columns, String byDefault, String tieBreaker) {
    /** Joins two expressions that sort as one field. */
    public static final String THEN = ";";

    public String orderBy(@Nullable List<String> terms) {
        List<SortTerm<String>> parsed = SortTerm.parse(terms, byDefault, columns);
        return Stream.concat(
                        parsed.stream(),
                        Stream.of(new SortTerm<>(tieBreaker, parsed.get(0).descending())))
                .map(term -> term.descending()
                        ? term.key().replace(THEN, " desc,") + " desc"
                        : term.key().replace(THEN, ","))
                .collect(Collectors.joining(", ", " order by ", ""));
    }
}
