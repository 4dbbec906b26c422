package com.smartsupplypro.inventory.catalog;

import com.smartsupplypro.storage.keys.KeyColumn;
import com.smartsupplypro.storage.keys.KeyedTable;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
public class ItemKeys {
    public static final KeyColumn NAME = KeyColumn.ofText("item", "name");
    public static final KeyColumn SKU = KeyColumn.ofText("item", "sku");
    public static final KeyColumn BARCODE = new KeyColumn("item", "barcode", Barcodes::key, true);

    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    @Bean
    KeyedTable keyedItems() {
        return new KeyedTable(
                "item",
                List.of(NAME, SKU, BARCODE),
                Map.of(
                        "search_name",
                        KeyedTable.searchable("name"),
                        "natural_name",
                        row -> naturalName(Objects.toString(row.apply("name"), "")),
                        "search_category",
                        KeyedTable.searchable("category"),
                        "search_text",
                        row -> searchText(row.apply("name"), row.apply("sku"), row.apply("barcode"))));
    }

    static String searchText(@Nullable String name, @Nullable String sku, @Nullable String barcode) {
        return Stream.of(name, sku, barcode)
                .map(text -> Texts.searchable(Objects.toString(text, "")))
                .collect(Collectors.joining("\n"));
    }

    /** Sorts M6 before M10: each number comes after its own length. */
    public static String naturalName(String name) {
        return NUMBER.matcher(Texts.searchable(name))
                .replaceAll(number -> Integer.toString(1000 + number.group(1).length()) + number.group(1));
    }
}
