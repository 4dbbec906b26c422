package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.catalog.Barcodes;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.error.FieldFault;
import com.smartsupplypro.exchange.reading.Header;
import com.smartsupplypro.exchange.reading.Values;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.keys.Holders;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a row names a stored item: by what stands in this field. A till tells items of one name apart by their variation. */
public record ItemNaming(
        String field, @Nullable String text, @Nullable String variation) {
    /** Ids come late: in a file from another installation they mean other items. */
    static final String[] FIELDS = {"sku", "itemName", "itemId", "barcode"};

    /** Odoo writes "[SKU] Name", and InvenTree "SKU | Name". */
    private static final Pattern WITH_SKU = Pattern.compile("\\[([^]]+)] .*|([^|]+) \\| .*");

    public static void require(Header header) {
        header.require(FIELDS);
        if (Stream.of("sku", "itemName", "itemId").anyMatch(header::has)) {
            header.disregard("barcode");
        }
    }

    public static boolean isIn(Header header) {
        return Arrays.stream(FIELDS).anyMatch(header::has);
    }

    public static ItemNaming of(Values row) {
        String field = Stream.concat(
                        Arrays.stream(FIELDS).filter(row::hasOwn),
                        Arrays.stream(FIELDS).filter(row::has))
                .findFirst()
                .orElse("sku");
        return new ItemNaming(field, row.text(field), field.equals("itemName") ? Variants.variationOf(row) : null);
    }

    /** Of those that mean an item. A name that none has may still be a SKU, and a SKU a barcode. */
    static Map<ItemNaming, Long> resolve(Set<ItemNaming> namings, ItemDirectory items) {
        Map<ItemNaming, Long> ids = new HashMap<>();
        namings.stream()
                .filter(naming -> naming.field.equals("itemId") && Ids.ITEM.parse(naming.text) != Ids.NONE)
                .forEach(naming -> ids.put(naming, Ids.ITEM.parse(naming.text)));
        ids.values().retainAll(items.measuresOf(ids.values()).keySet());
        find(namings, Set.of("itemName"), items.lookup()::byName, ItemNaming::variedName, ids);
        find(namings, Set.of("itemName"), items.lookup()::byName, ItemNaming::text, ids);
        find(namings, Set.of("sku", "itemName"), items.lookup()::byCode, ItemNaming::text, ids);
        find(namings, Set.of("itemName"), items.lookup()::byCode, ItemNaming::skuInName, ids);
        find(
                namings,
                Set.of("sku", "barcode"),
                items::byBarcode,
                naming -> naming.text != null && Barcodes.isGtin(naming.text) ? naming.text : null,
                ids);
        return ids;
    }

    public FieldFault fault() {
        return new FieldFault(
                field,
                text == null ? Message.of("stock.movement.item.required") : Message.of("error.not.found.item", text),
                text);
    }

    private @Nullable String variedName() {
        return variation == null ? null : Variants.named(text, variation);
    }

    private @Nullable String skuInName() {
        Matcher parts = WITH_SKU.matcher(Objects.toString(text, ""));
        return parts.matches() ? parts.replaceFirst("$1$2") : null;
    }

    private static void find(
            Set<ItemNaming> namings,
            Set<String> fields,
            Function<Stream<@Nullable String>, Holders> lookup,
            Function<ItemNaming, @Nullable String> value,
            Map<ItemNaming, Long> ids) {
        List<ItemNaming> open = namings.stream()
                .filter(naming -> fields.contains(naming.field) && !ids.containsKey(naming))
                .toList();
        Holders holders = lookup.apply(open.stream().<@Nullable String>map(value));
        open.forEach(
                naming -> Optional.ofNullable(holders.find(value.apply(naming))).ifPresent(id -> ids.put(naming, id)));
    }
}
