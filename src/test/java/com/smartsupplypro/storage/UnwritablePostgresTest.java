package com.smartsupplypro.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class UnwritablePostgresTest {
    private static LocalService service;
    private static Connection connection;
    private static JdbcTemplate operator;
    private static String item;

    @BeforeAll
    static void start() throws SQLException {
        service = LocalService.on(Databases.postgresql());
        connection = Databases.connectBeside(service.bean(HikariDataSource.class));
        operator = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
        item = service.admin().item("Bolt", service.admin().supplier("Acme"), "1", 5);
    }

    @AfterAll
    static void stop() throws SQLException {
        connection.close();
        service.close();
    }

    @Test
    void aReadOnlyDatabase() throws SQLException {
        operator.execute("alter database " + connection.getCatalog() + " set default_transaction_read_only = on");
        service.bean(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
        await().until(() -> service.anonymous().get("/api/health").status() == 503);

        assertWritesFailAndProbesSaySo();

        HikariDataSource pool = service.bean(HikariDataSource.class);
        try (Connection openedMeanwhile = pool.getConnection()) {
            assertThat(openedMeanwhile.isValid(1)).isTrue();
            operator.execute("alter database " + connection.getCatalog() + " reset default_transaction_read_only");
            assertItRecovers();
        }
        for (int write = 0; write < 5; write++) {
            service.admin().move(item, 1, "PURCHASE").is(201);
        }
        try (Connection mine = pool.getConnection()) {
            assertThat(new JdbcTemplate(new SingleConnectionDataSource(mine, true))
                            .queryForObject("show transaction_read_only", String.class))
                    .isEqualTo("off");
        }
    }

    @Test
    void aFullDisk() {
        operator.execute("""
                create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
                create function no_table() returns event_trigger language plpgsql as 'begin raise disk_full; end';
                create trigger no_room before insert on stock_entry execute function no_room();
                create event trigger no_table on ddl_command_start when tag in ('CREATE TABLE AS') execute function no_table()""");

        assertWritesFailAndProbesSaySo();
        await().during(Duration.ofSeconds(4))
                .until(() -> service.anonymous().get("/api/health").status() == 503);

        operator.execute("drop function no_room, no_table cascade");
        assertItRecovers();
    }

    private static void assertWritesFailAndProbesSaySo() {
        service.admin()
                .patch("/api/inventory/" + item + "/quantity?delta=1&reason=PURCHASE")
                .fails(500, "error.internal.server.error");
        service.admin().move(item, 1, "PURCHASE").fails(500, "error.internal.server.error");
        service.anonymous().get("/api/health").is(503);
        service.anonymous().get("/actuator/health/readiness").is(503);
        service.admin().get("/api/inventory/" + item).is(200);
    }

    private static void assertItRecovers() {
        await().atMost(Duration.ofSeconds(30))
                .until(() ->
                        service.anonymous().get("/actuator/health/readiness").status() == 200);
        service.admin().move(item, 1, "PURCHASE").is(201);
    }
}
