package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.zaxxer.hikari.HikariDataSource;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

/** A large file in a small store on PostgreSQL: no portion may read all that the earlier ones have stored. */
class QueryPlansTest {
    private static final int ROWS = 6000;

    @Test
    void anImportLooksItsItemsUpByIndex() {
        try (LocalService service = LocalService.on(Databases.postgresql())) {
            JdbcTemplate store = service.bean(JdbcTemplate.class);
            service.admin().item("Nut", service.admin().supplier("Acme"), "1", 5);
            store.execute("analyze");

            service.admin()
                    .upload(
                            "items",
                            IntStream.range(0, ROWS)
                                    .mapToObj(i -> "K%d,Bolt %d,Acme,1,5".formatted(i, i))
                                    .collect(Collectors.joining("\n", "sku,name,supplier,price,quantity\n", "")))
                    .is(200);

            // A connection reports its statistics at the latest when it closes.
            service.bean(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
            await().until(() -> ofItems(store, "n_tup_ins") >= ROWS);
            assertThat(ofItems(store, "seq_tup_read")).isLessThan(ROWS);
        }
    }

    private static long ofItems(JdbcTemplate store, String statistic) {
        return store.queryForObject(
                "select " + statistic + " from pg_stat_user_tables where relname = 'item'", Long.class);
    }
}
