package com.smartsupplypro.supplier;

import com.smartsupplypro.storage.keys.KeyColumn;
import com.smartsupplypro.storage.keys.KeyedTable;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class SupplierKeys {
    static final KeyColumn NAME = KeyColumn.ofText("supplier", "name");
    static final KeyColumn CODE = KeyColumn.ofText("supplier", "code");

    @Bean
    KeyedTable keyedSuppliers() {
        return new KeyedTable("supplier", List.of(NAME, CODE), Map.of("search_name", KeyedTable.searchable("name")));
    }
}
