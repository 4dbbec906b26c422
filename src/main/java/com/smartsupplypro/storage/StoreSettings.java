package com.smartsupplypro.storage;

import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What a store remembers about itself from one start to the next. It travels with the backups. */
@Component
@RequiredArgsConstructor
public class StoreSettings {
    public enum Name {
        TIME_ZONE,
        CURRENCY,
        KEY_RULES,
        FILLED_BY_DEMO,
        BILLS_FROM
    }

    private final JdbcClient jdbc;

    public Optional<String> get(Name name) {
        return jdbc.sql("select setting from store_setting where name = ?")
                .param(name.name())
                .query(String.class)
                .optional();
    }

    /** The caller holds a lock that keeps other nodes out, as a {@link SetupStep} does. */
    public void record(Name name, String setting) {
        if (jdbc.sql("update store_setting set setting = ? where name = ?")
                        .params(setting, name.name())
                        .update()
                == 0) {
            jdbc.sql("insert into store_setting (name, setting) values (?, ?)")
                    .params(name.name(), setting)
                    .update();
        }
    }
}
