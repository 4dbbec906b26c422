package com.smartsupplypro.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the ids of one sorted page in a single pass. H2 would sort all rows in a temporary file, which takes minutes for a million. */
public final class Ranking {
    private final List<SortTerm<String>> terms;
    private final Paging paging;

    public Ranking(Sorting sorting, Paging paging) {
        this.terms = sorting.terms(paging.sort());
        this.paging = paging;
    }

    /** What the rows must select: the tie-breaker, which is their id, and then each sort key. None may be null. */
    public String columns() {
        return idColumn() + ", " + terms.stream().map(SortTerm::key).collect(Collectors.joining(", "));
    }

    /** In no particular order. */
    public Long[] idsOnPage(Select rows, long total) {
        long onPage = Math.min(paging.limit(), total - paging.offset());
        if (onPage <= 0) {
            return new Long[0];
        }
        // A page in the second half is counted from the end, to hold fewer rows.
        boolean fromEnd = paging.offset() > total / 2;
        long held = fromEnd ? total - paging.offset() : paging.offset() + onPage;
        Comparator<Object[]> order = this::compare;
        Comparator<Object[]> furthestFirst = fromEnd ? order : order.reversed();
        PriorityQueue<Object[]> nearest = new PriorityQueue<>(furthestFirst);
        rows.forEachById(idColumn(), row -> {
            Object[] keys = keysOf(row);
            if (nearest.size() < held) {
                nearest.add(keys);
            } else if (furthestFirst.compare(keys, nearest.element()) > 0) {
                nearest.remove();
                nearest.add(keys);
            }
        });
        return Stream.generate(nearest::remove)
                .limit(onPage)
                .map(keys -> (Long) keys[keys.length - 1])
                .toArray(Long[]::new);
    }

    private String idColumn() {
        return terms.get(terms.size() - 1).key();
    }

    private Object[] keysOf(ResultSet row) throws SQLException {
        Object[] keys = new Object[terms.size()];
        for (int i = 0; i < keys.length; i++) {
            Object key = row.getObject(i + 2);
            keys[i] = key instanceof OffsetDateTime time ? time.toInstant() : key;
        }
        return keys;
    }

    @SuppressWarnings("unchecked") // A column's values are all of one type.
    private int compare(Object[] one, Object[] other) {
        for (int i = 0; i < one.length; i++) {
            int order = ((Comparable<Object>) one[i]).compareTo(other[i]);
            if (order != 0) {
                return terms.get(i).descending() ? -order : order;
            }
        }
        return 0;
    }
}
