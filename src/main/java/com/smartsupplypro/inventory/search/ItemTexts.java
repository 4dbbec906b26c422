package com.smartsupplypro.inventory.search;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the items are searched by, as of one stamp. */
final class ItemTexts {
    final long stamp;

    private final Row[] byName;
    private final Row[] byNaturalName;

    /** {@code pairs} has a bit for each pair of letters in the texts, which rules out most rows without a look at them. */
    record Row(
            long id,
            String text,
            String category,
            long pairs,
            @Nullable String barcodeKey,
            long supplierId,
            boolean active) {}

    record Sorted(Row row, String name, String naturalName) {}

    ItemTexts(long stamp, List<Sorted> rows) {
        this.stamp = stamp;
        byName = inOrder(rows, Sorted::name);
        byNaturalName = inOrder(rows, Sorted::naturalName);
    }

    static long pairsOf(String text) {
        long bits = 0;
        for (int i = 1; i < text.length(); i++) {
            bits |= 1L << (((text.charAt(i - 1) << 16 | text.charAt(i)) * 0x9E3779B9) >>> 26);
        }
        return bits;
    }

    Page<Long> find(Wanted wanted, boolean naturally, Paging paging) {
        long pairs = wanted.parts().stream()
                .filter(part -> part.barcodeKeys().isEmpty() && part.itemIds().isEmpty())
                .mapToLong(part -> pairsOf(part.text()))
                .reduce(0, (one, other) -> one | other);
        Wanted.Part[] parts = wanted.parts().toArray(Wanted.Part[]::new);
        List<Long> ids = new ArrayList<>();
        long found = 0;
        for (Row row : naturally ? byNaturalName : byName) {
            if ((row.pairs() & pairs) == pairs && hasAll(row, parts) && passes(row, wanted)) {
                if (found >= paging.offset() && ids.size() < paging.limit()) {
                    ids.add(row.id());
                }
                found++;
            }
        }
        return Page.of(ids, paging, found);
    }

    private static boolean hasAll(Row row, Wanted.Part[] parts) {
        for (Wanted.Part part : parts) {
            if (!row.text().contains(part.text())
                    && !(part.orInCategory() && row.category().contains(part.text()))
                    && !(row.barcodeKey() != null && part.barcodeKeys().contains(row.barcodeKey()))
                    && (part.itemIds().isEmpty() || !part.itemIds().contains(row.id()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean passes(Row row, Wanted wanted) {
        return (wanted.supplierId() == null || wanted.supplierId() == row.supplierId())
                && (wanted.active() == null || wanted.active() == row.active())
                && (wanted.category() == null || wanted.category().equals(row.category()));
    }

    private static Row[] inOrder(List<Sorted> rows, Function<Sorted, String> key) {
        return rows.stream()
                .sorted(Comparator.comparing(key)
                        .thenComparingLong(sorted -> sorted.row().id()))
                .map(Sorted::row)
                .toArray(Row[]::new);
    }
}
