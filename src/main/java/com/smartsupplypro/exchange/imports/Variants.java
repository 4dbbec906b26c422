package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.exchange.reading.Words;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.validation.Texts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop lists a product's variants in rows that leave out what they share with it. */
public final class Variants {
    static final String[] OPTIONS = {"option1", "option2", "option3"};
    static final String[] FIELDS = {"handle", "rowId", "parent", "option1", "option2", "option3", "variation"};
    private static final List<String> SHARED =
            List.of("name", "supplier", "supplierCode", "supplierName", "category", "active", "unit");
    private static final List<String> INHERITED =
            Stream.concat(SHARED.stream(), Stream.of("price", "sellingPrice")).toList();

    private Variants() {}

    public static boolean areIn(Header header) {
        return Arrays.stream(FIELDS).anyMatch(header::hasColumn);
    }

    /** Fills the variants in, and leaves out the rows that are no item: further pictures, and products without stock of their own. */
    public static List<Values> complete(List<Values> rows, ImportJob job) {
        Map<String, Values> byHandle = new HashMap<>();
        Map<String, Values> byReference = new HashMap<>();
        for (Values row : rows) {
            Stream.of(row.text("sku"), row.text("rowId"), row.has("rowId") ? "id:" + row.text("rowId") : null)
                    .filter(Objects::nonNull)
                    .forEach(reference -> byReference.putIfAbsent(reference, row));
        }
        BitSet leftOut = new BitSet();
        for (Values row : rows) {
            Values first = row.has("handle") ? byHandle.putIfAbsent(row.text("handle"), row) : null;
            Values parent = byReference.get(row.text("parent"));
            if (first != null
                    && Stream.of("sku", "name", "price", "sellingPrice", "option1")
                            .noneMatch(field -> row.has(field) && !row.isDefault(field))) {
                leftOut.set(row.line());
            } else if (first != null) {
                inherit(row, first, SHARED);
            } else if (parent != null && parent.line() != row.line()) {
                inherit(row, parent, INHERITED);
                leftOut.set(
                        parent.line(),
                        !parent.has("quantity") || Quantity.ZERO.equals(parent.get("quantity", Quantity.class)));
            }
        }
        rows.forEach(row -> appendOptions(row, "name"));
        appendVariations(rows, job);
        leftOut.stream().forEach(line -> {
            job.notice(Message.of("import.notice.no.item"), line);
            job.faults().withdraw(line);
        });
        return rows.stream().filter(row -> !leftOut.get(row.line())).toList();
    }

    /** Without a SKU, only its options tell a variant from the others. */
    public static void appendOptions(Values row, String nameField) {
        if (!row.has("sku") && row.has(nameField)) {
            String options = Arrays.stream(OPTIONS)
                    .map(row::text)
                    .filter(option -> option != null && !Words.isNoVariant(option))
                    .collect(Collectors.joining(" / "));
            row.put(nameField, named(row.text(nameField), options));
        }
    }

    static @Nullable String variationOf(Values row) {
        String variation = row.text("variation");
        return variation == null || Words.isNoVariation(variation) ? null : variation;
    }

    static String named(@Nullable String name, String variation) {
        return name + (variation.isEmpty() ? "" : " (" + variation + ")");
    }

    /** Only to names that several rows have, and that the caller does not want told apart by SKU. */
    private static void appendVariations(List<Values> rows, ImportJob job) {
        List<Values> named = rows.stream()
                .filter(row -> row.has("name") && job.header().has("variation"))
                .toList();
        Function<Values, String> name = row -> Texts.key(Objects.requireNonNull(row.text("name")));
        Map<String, Long> counts = named.stream().collect(Collectors.groupingBy(name, Collectors.counting()));
        for (Values row : named) {
            String variation = variationOf(row);
            if (variation != null
                    && counts.getOrDefault(name.apply(row), 0L) > 1
                    && (job.options().sameNames() == null || !row.has("sku"))) {
                row.put("name", named(row.text("name"), variation));
                job.notice(Message.of("import.notice.variation"), row.line());
            }
        }
    }

    private static void inherit(Values row, Values product, List<String> fields) {
        fields.stream()
                .filter(field ->
                        (!row.has(field) || row.isDefault(field)) && product.has(field) && !product.isDefault(field))
                .forEach(field -> row.replace(field, product.get(field, Object.class)));
    }
}
