package com.smartsupplypro.storage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public final class Chunks {
    /** H2 compares each row that it finds with the whole list, so long lists cost their square. */
    public static final int LOOKUP_SIZE = 250;

    private Chunks() {}

    public static <T> List<List<T>> of(List<T> all, int size) {
        List<List<T>> chunks = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            chunks.add(all.subList(start, Math.min(all.size(), start + size)));
        }
        return chunks;
    }

    /** Distinct keys in rising order, which is also the order in which rows are locked. */
    public static <T extends Comparable<T>> List<List<T>> forLookup(Collection<T> keys) {
        return of(keys.stream().distinct().sorted().toList(), LOOKUP_SIZE);
    }
}
