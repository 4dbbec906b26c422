package com.smartsupplypro.access;

import com.smartsupplypro.storage.keys.KeyColumn;
import com.smartsupplypro.storage.keys.KeyedTable;
import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class AccountKeys {
    static final KeyColumn EMAIL = new KeyColumn("account", "email", Texts::identity, false);

    @Bean
    KeyedTable keyedAccounts() {
        return new KeyedTable("account", List.of(EMAIL), Map.of());
    }
}
