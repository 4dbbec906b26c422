package com.smartsupplypro.purchasing.reordering;

import com.smartsupplypro.quantity.Quantity;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lombok.RequiredArgsConstructor;

/** What many items sold on each of some days. It holds only the days with a sale. */
@RequiredArgsConstructor
final class DailySales {
    private static final Changes NONE = new Changes();

    private final int days;
    private final Map<Long, Changes> imported = new HashMap<>();
    private final Map<Long, Changes> byItem = new HashMap<>();

    void add(long itemId, int day, long milli) {
        byItem.computeIfAbsent(itemId, id -> new Changes()).add(day, milli);
    }

    /** It counts only on a day on which the books have none. */
    void addImported(long itemId, int day, long milli) {
        imported.computeIfAbsent(itemId, id -> new Changes()).add(day, milli);
    }

    Set<Long> itemsWithImported() {
        return imported.keySet();
    }

    /** In units, the oldest day first. */
    double[] of(long itemId) {
        return Arrays.stream(inMilli(itemId))
                .mapToDouble(milli -> milli / 1000.0)
                .toArray();
    }

    Quantity totalOf(long itemId) {
        return Quantity.ofMilli(Arrays.stream(inMilli(itemId)).sum());
    }

    private long[] inMilli(long itemId) {
        long[] sold = new long[days];
        byItem.getOrDefault(itemId, NONE).forEach((day, milli) -> sold[day] += milli);
        imported.getOrDefault(itemId, NONE).forEach((day, milli) -> sold[day] = sold[day] == 0 ? milli : sold[day]);
        return sold;
    }

    Demand demandOf(long itemId) {
        return Demand.of(of(itemId), days - 1);
    }

    private static final class Changes {
        long[] pairs = new long[16];
        int size;

        interface Reader {
            void accept(int day, long milli);
        }

        void forEach(Reader reader) {
            for (int i = 0; i < size; i += 2) {
                reader.accept((int) pairs[i], pairs[i + 1]);
            }
        }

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
