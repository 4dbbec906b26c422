package com.smartsupplypro.storage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

public record Page<T>(List<T> content, int number, int size, long totalElements, long totalPages) {

    public static <T> Page<T> of(List<T> content, Paging paging, long total) {
        return new Page<>(
                content, paging.number(), paging.limit(), total, (total + paging.limit() - 1) / paging.limit());
    }

    /** One page of rows that have to be computed in full. Rows that the sort finds equal keep their order. */
    public static <T> Page<T> cutFrom(
            Supplier<List<T>> rows, Paging paging, String byDefault, Map<String, Comparator<T>> orders) {
        Comparator<T> order = SortTerm.parse(paging.sort(), byDefault, orders).stream()
                .map(term -> term.descending() ? term.key().reversed() : term.key())
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<T> all = rows.get();
        return of(
                all.stream()
                        .sorted(order)
                        .skip(paging.offset())
                        .limit(paging.limit())
                        .toList(),
                paging,
                all.size());
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(content.stream().map(mapper).toList(), number, size, totalElements, totalPages);
    }
}
