package com.smartsupplypro.catalog;

import com.smartsupplypro.storage.keys.KeyColumn;
import com.smartsupplypro.storage.keys.KeyedTable;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    @Bean
    KeyedTable keyedItems() {
        return new KeyedTable(
                "item",
                List.of(NAME, SKU, BARCODE),
                Map.of(
                        "search_name",
                        KeyedTable.searchable("name"),
                        "natural_name",
                        row -> Texts.naturalOrder(Objects.toString(row.apply("name"), "")),
                        "search_category",
                        KeyedTable.searchable("category"),
                        "search_text",
                        row -> searchText(
                                row.apply("name"), row.apply("sku"), row.apply("barcode"), row.apply("codes"))));
    }

    static String searchText(
            @Nullable String name, @Nullable String sku, @Nullable String barcode, @Nullable String codes) {
        return Stream.concat(
                        Stream.of(name, sku, barcode),
                        ItemCode.parse(codes).stream().map(ItemCode::code))
                .map(text -> Texts.searchable(Objects.toString(text, "")))
                .collect(Collectors.joining("\n"));
    }
}
