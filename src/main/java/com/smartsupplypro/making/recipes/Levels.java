package com.smartsupplypro.making.recipes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** Counts how many recipes lie one beyond the other, in one direction. */
@RequiredArgsConstructor
final class Levels {
    static final int MOST = 20;

    private final Function<Long, List<Long>> next;
    private final Map<Long, Integer> known = new HashMap<>();

    /** The way that the last count has gone until it gave up. It ends with a repeat where it has met a loop. */
    @Getter
    private final List<Long> path = new ArrayList<>();

    /** More than {@link #MOST} for a loop too. */
    int from(long itemId) {
        path.clear();
        return count(itemId);
    }

    private int count(long itemId) {
        Integer counted = known.get(itemId);
        if (counted != null) {
            return counted;
        }
        boolean repeated = path.contains(itemId);
        path.add(itemId);
        if (repeated || path.size() > MOST + 1) {
            return MOST + 1;
        }
        int levels = 0;
        for (long other : next.apply(itemId)) {
            levels = Math.max(levels, 1 + count(other));
            if (levels > MOST) {
                return levels;
            }
        }
        path.remove(path.size() - 1);
        known.put(itemId, levels);
        return levels;
    }
}
