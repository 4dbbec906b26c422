package com.smartsupplypro.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.RawRequest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The pool and Tomcat's threads are made few, so that a few clients are as bad as many. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SlowClientsTest {
    private static final String EXPORT = "/api/exports/items";

    private static LocalService service;
    private static Api browser;
    private static String cookie;
    private static String item;

    private final List<RawRequest> stalled = new ArrayList<>();

    @BeforeAll
    static void start() {
        service = LocalService.on(
                Databases.ofThisRun(),
                "spring.datasource.hikari.maximum-pool-size=6",
                "server.tomcat.threads.max=10",
                "server.tomcat.connection-timeout=10m");
        Reply login = service.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
        browser = service.anonymous().sessionOf(login);
        cookie = "Cookie: " + login.header("Set-Cookie").split(";", 2)[0] + "\r\n";
        item = browser.item("Bolt", browser.supplier("Acme"), "1", 100);
        // More than the sockets' buffers hold.
        browser.upload(
                        "items",
                        IntStream.range(0, 3000)
                                .mapToObj(i -> "Item " + i + ",Acme,1," + "n".repeat(1900))
                                .collect(Collectors.joining("\n", "name,supplier,price,notes\n", "")))
                .has("/created", 3000);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void leave() throws IOException {
        for (RawRequest request : stalled) {
            request.close();
        }
    }

    @Test
    void readersWhoStallStopNoSale() throws IOException {
        for (int i = 0; i < 12; i++) {
            stalled.add(new RawRequest(
                    service.port(),
                    "GET " + (i % 2 == 0 ? EXPORT : "/api/inventory") + " HTTP/1.1",
                    cookie,
                    new byte[0]));
            assertThat(new String(stalled.get(i).answer().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");
        }
        browser.move(item, -1, "SOLD").is(201);
    }

    @Test
    void manyExportsAtOnceAllArriveWithTheirLength() {
        assertThat(Clients.atOnce(12, client -> {
                    Reply file = browser.get(client == 0 ? "/api/admin/backup" : EXPORT);
                    return file.status() + " "
                            + String.valueOf(file.bytes().length).equals(file.header("Content-Length"));
                }))
                .containsOnly("200 true");
    }

    @Test
    void uploadsThatStallStopNoImport() throws IOException {
        for (int i = 0; i < 12; i++) {
            stalled.add(new RawRequest(
                    service.port(),
                    "POST /api/imports/suppliers HTTP/1.1",
                    cookie + "Expect: 100-continue\r\nContent-Length: 1000\r\n",
                    "name\nHalf".getBytes(UTF_8)));
            assertThat(new String(stalled.get(i).answer().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 100");
        }
        browser.upload("suppliers", "name\nWhole").has("/created", 1);
    }
}
