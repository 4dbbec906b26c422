package com.smartsupplypro.purchasing.reordering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;

/** What many items sold on each of some days. It holds only the days with a sale. */
@RequiredArgsConstructor
final class DailySales {
    private final int days;
    private final Map<Long, Changes> byItem = new HashMap<>();

    void add(long itemId, int day, long milli) {
        byItem.computeIfAbsent(itemId, id -> new Changes()).add(day, milli);
    }

    /** In units, the oldest day first. */
    double[] of(long itemId) {
        double[] sold = new double[days];
        Changes changes = byItem.get(itemId);
        if (changes != null) {
            for (int i = 0; i < changes.size; i += 2) {
                sold[(int) changes.pairs[i]] += changes.pairs[i + 1];
            }
            // Only now, so that a sale and its reversal leave exactly nothing.
            Arrays.setAll(sold, day -> sold[day] / 1000);
        }
        return sold;
    }

    Demand demandOf(long itemId) {
        return Demand.of(of(itemId), days - 1);
    }

    private static final class Changes {
        long[] pairs = new long[16];
        int size;

        void add(int day, long milli) {
            if (size > 0 && pairs[size - 2] == day) {
                pairs[size - 1] += milli;
                return;
            }
            pairs = size == pairs.length ? Arrays.copyOf(pairs, size * 2) : pairs;
            pairs[size++] = day;
            pairs[size++] = milli;
        }
    }
}
