package com.smartsupplypro.storage;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Listing;
import com.smartsupplypro.i18n.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One {@code sort=field,direction}, with the field resolved to whatever sorts by it. */
record SortTerm<K>(K key, boolean descending) {

    public static <K> List<SortTerm<K>> parse(@Nullable List<String> terms, String byDefault, Map<String, K> known) {
        return (terms == null || terms.isEmpty() ? List.of(byDefault) : terms)
                .stream().map(term -> parse(term, known)).distinct().toList();
    }

    private static <K> SortTerm<K> parse(String term, Map<String, K> known) {
        String[] parts = term.split(",", 2);
        K key = known.get(parts[0].strip());
        if (key == null) {
            throw InvalidRequestException.inField(
                    "sort", Message.of("validation.sort.field", parts[0], Listing.of(new TreeSet<>(known.keySet()))));
        }
        String direction = parts.length == 1 ? "asc" : parts[1].strip().toLowerCase(Locale.ROOT);
        if (!direction.equals("asc") && !direction.equals("desc")) {
            throw InvalidRequestException.inField("sort", Message.of("validation.sort.direction", parts[1]));
        }
        return new SortTerm<>(key, direction.equals("desc"));
    }
}
