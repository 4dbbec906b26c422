package com.smartsupplypro.catalog.search;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the items are searched by, as of one stamp. */
final class ItemTexts {
    final long stamp;

    private final Listed byName;
    private final Listed byNaturalName;

    record Row(
            long id, String text, String category, @Nullable String barcodeKey, long supplierId, boolean active) {
        Row copy() {
            return new Row(id, String.valueOf(text.toCharArray()), category, barcodeKey, supplierId, active);
        }
    }

    /** {@code pairs} has a bit for each pair of letters in a row's texts, which rules out most rows without a look at them. */
    private static final class Listed {
        final Row[] rows;
        final long[] pairs;

        Listed(List<Sorted> sorted) {
            rows = sorted.stream().map(Sorted::row).toArray(Row[]::new);
            pairs = Stream.of(rows)
                    .mapToLong(row -> pairsOf(row.text()) | pairsOf(row.category()))
                    .toArray();
        }
    }

    record Sorted(Row row, String name, String naturalName) {}

    ItemTexts(long stamp, List<Sorted> rows) {
        this.stamp = stamp;
        rows.sort(by(Sorted::name));
        // Copies lie in memory in the order in which a search reads them, which makes it several times as quick.
        rows.replaceAll(sorted -> new Sorted(sorted.row().copy(), sorted.name(), sorted.naturalName()));
        byName = new Listed(rows);
        rows.sort(by(Sorted::naturalName));
        byNaturalName = new Listed(rows);
    }

    private static long pairsOf(String text) {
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
        Listed listed = naturally ? byNaturalName : byName;
        for (int i = 0; i < listed.rows.length; i++) {
            if ((listed.pairs[i] & pairs) == pairs && hasAll(listed.rows[i], parts) && passes(listed.rows[i], wanted)) {
                if (found >= paging.offset() && ids.size() < paging.limit()) {
                    ids.add(listed.rows[i].id());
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

    private static Comparator<Sorted> by(Function<Sorted, String> key) {
        return Comparator.comparing(key)
                .thenComparingLong(sorted -> sorted.row().id());
    }
}
