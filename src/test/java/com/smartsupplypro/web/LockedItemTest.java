package com.smartsupplypro.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.RawRequest;
import com.smartsupplypro.support.Reply;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Another connection holds the locks, as a long import or an open psql would. */
@Tag("database")
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockedItemTest {
    private static final String BOOKING = "{\"movements\":[{\"sku\":\"Beside\",\"change\":1,\"reason\":\"PURCHASE\"},"
            + "{\"sku\":\"Locked\",\"change\":1,\"reason\":\"PURCHASE\"}]}";

    @Test
    void moreWaitersThanThreadsDelayNoOtherWriteAndAllGetTheirTurn() throws Exception {
        try (LocalService service = LocalService.on(Databases.ofThisRun(), "server.tomcat.threads.max=20")) {
            Api admin = service.admin();
            String supplier = admin.supplier("Acme");
            String beside = admin.item("Beside", supplier, "1", 0);
            String locked = admin.item("Locked", supplier, "1", 0);
            String headers = "Authorization: Bearer "
                    + admin.post("/api/tokens", "{'name':'t'}").text("/token")
                    + "\r\nContent-Type: application/json\r\nContent-Length: " + BOOKING.length() + "\r\n";
            List<RawRequest> waiters = new ArrayList<>();

            try (Connection holder = holding(service, "select * from item where sku = 'Locked' for update")) {
                for (int i = 0; i < 60; i++) {
                    waiters.add(new RawRequest(
                            service.port(),
                            "POST /api/stock-movements HTTP/1.1",
                            headers + "Idempotency-Key: " + (i % 50) + "\r\n",
                            BOOKING.getBytes(UTF_8)));
                }
                for (int i = 0; i < 20; i++) {
                    admin.move(beside, 1, "PURCHASE").is(201);
                }
                admin.get("/api/inventory/" + beside).has("/quantity", 20);
                holder.rollback();
            }

            for (RawRequest waiter : waiters) {
                waiter.reply().is(201);
                waiter.close();
            }
            admin.get("/api/inventory/" + locked).has("/quantity", 50);
            admin.get("/api/inventory/" + beside).has("/quantity", 70);
            admin.checkLedger();
        }
    }

    @Test
    void everyKindOfWaitEndsWith503AndNothingStored() throws Exception {
        try (LocalService service = LocalService.on(Databases.ofThisRun(), "ssp.lock-wait=3s")) {
            Api admin = service.admin();
            String supplier = admin.supplier("Acme");
            String item = admin.item("Locked", supplier, "1", 0);
            List<Supplier<Reply>> writes = List.of(
                    () -> admin.move(item, 1, "PURCHASE"),
                    () -> admin.patch("/api/inventory/" + item + "/quantity?delta=1&reason=PURCHASE"),
                    () -> admin.upload("movements", "sku,change,reason\nLocked,1,PURCHASE"),
                    () -> admin.post("/api/suppliers", "{'name':'Taken'}"));

            try (Connection holder =
                    holding(service, "update item set notes = 'held'", "update supplier set name_key = 'taken'")) {
                Clients.atOnce(writes.size(), client -> writes.get(client).get())
                        .forEach(reply -> assertThat(
                                        reply.fails(503, "error.store.busy").header("Retry-After"))
                                .isEqualTo("10"));
                holder.rollback();
            }

            admin.get("/api/inventory/" + item).has("/quantity", 0);
            writes.forEach(write -> assertThat(write.get().status()).isIn(200, 201));
        }
    }

    private static Connection holding(LocalService service, String... statements) throws SQLException {
        Connection connection = Databases.connectBeside(service.bean(HikariDataSource.class));
        connection.setAutoCommit(false);
        try (Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
        return connection;
    }
}
