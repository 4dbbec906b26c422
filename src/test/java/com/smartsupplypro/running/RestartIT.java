package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.events.FeedReading;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Reply;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestartIT {
    /** More than a replay writes at once. */
    private static final int SALES = 2500;

    @AutoClose
    private final Subscribers subscribers = new Subscribers();

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void everyAnsweredWriteSurvivesAKillAndARevaluationIsWholeOrAbsent(String kind) {
        Map<String, String> store = Databases.named(kind);
        Set<String> answered = ConcurrentHashMap.newKeySet();
        Reply login;
        Reply keyed;
        String item;
        String sold;
        String attachment;
        byte[] file = new byte[3 << 20];
        new Random(3).nextBytes(file);
        AtomicInteger cost = new AtomicInteger(1);
        try (Node node = Node.on(store, Subscribers.SETTING)) {
            Api admin = node.admin();
            login = node.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
            item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
            keyed = admin.with("Idempotency-Key", "k").move(item, 7, "PURCHASE").is(201);
            sold = admin.item("Nut", admin.supplier("Other"), "1", SALES);
            String receipt = admin.get("/api/stock-history/item/" + sold).text("/0/id");
            // The sales are of what was made from it, so each revaluation runs through a build.
            admin.post("/api/inventory", "{'name':'Gear','sku':'Gear','kind':'MADE'}")
                    .is(201);
            admin.post(
                            "/api/builds",
                            "{'outputs':[{'sku':'Gear','quantity':%1$s}],'inputs':[{'sku':'Nut','quantity':%1$s}]}"
                                    .formatted(SALES))
                    .is(201);
            admin.upload("movements", "sku,change,reason\n" + "Gear,-1,SOLD\n".repeat(SALES))
                    .is(200);
            attachment = admin.post("/api/inventory/" + item + "/attachments", file)
                    .is(201)
                    .header("Location");
            subscribers.beforeTheKill(admin);
            Clients.atOnce(8, client -> {
                assertThatThrownBy(() -> {
                            // One follows the other without a pause, so the kill meets one.
                            while (client == 0 && cost.get() < 500) {
                                admin.post(
                                                "/api/revaluations",
                                                "{'note':'n','corrections':[{'entryId':'%s','unitCost':%s}]}"
                                                        .formatted(receipt, cost.get() + 1))
                                        .is(201);
                                cost.incrementAndGet();
                            }
                            while (answered.size() < 50_000) {
                                answered.add(
                                        admin.move(item, 1, "PURCHASE").is(201).text("/0/id"));
                                if (answered.size() >= 300 && cost.get() > 1) {
                                    node.kill();
                                }
                            }
                        })
                        .isInstanceOf(UncheckedIOException.class);
                return client;
            });
        }

        try (Node node = Node.on(
                store, Subscribers.SETTING, "--ssp.log-format=ecs", "--server.forward-headers-strategy=native")) {
            Api admin = node.anonymous().sessionOf(login);
            assertThat(admin.with("Idempotency-Key", "k")
                            .move(item, 7, "PURCHASE")
                            .body())
                    .isEqualTo(keyed.body());
            List<String> booked = admin.get("/api/exports/movements?itemId=" + item)
                    .body()
                    .lines()
                    .toList();
            assertThat(booked.stream().map(line -> line.split(",", 2)[0])).containsAll(answered);
            assertThat(booked).filteredOn(line -> line.contains(",7,PURCHASE,")).hasSize(1);
            int revaluations = Integer.parseInt(admin.get("/api/revaluations").text("/totalElements"));
            assertThat(revaluations + 1).isBetween(cost.get(), cost.get() + 1);
            assertThat(admin.get("/api/exports/movements?reason=SOLD")
                            .body()
                            .lines()
                            .skip(1))
                    .hasSize(SALES)
                    .allMatch(line -> line.contains(",SOLD,,-" + (revaluations + 1) + ".00,"));
            admin.checkLedger();
            assertThat(new FeedReading().news(admin, "type", "resourceId"))
                    .filteredOn(("stock.moved " + item)::equals)
                    .hasSize(booked.size() - 1);
            assertThat(admin.get(attachment).bytes()).isEqualTo(file);
            subscribers.afterTheKill(admin);
            checkSettingsForProduction(node);
        }
    }

    @Test
    void aLostPasswordIsResetFromTheCommandLine() {
        Map<String, String> store = Databases.h2();
        String password;
        try (Node reset = Node.on(store, "--reset-password=ADMIN@example.com", "--ssp.admin.password=")) {
            assertThat(reset.exitCode()).as(reset::output).isZero();
            password = reset.output().replaceAll("(?s).*has been reset.*Password: (\\S+).*", "$1");
        }
        try (LocalService node = LocalService.on(store)) {
            node.admin().get("/api/me").is(401);
            node.anonymous()
                    .basic(IntegrationTest.ADMIN, password)
                    .get("/api/me")
                    .is(200);
        }
    }

    // Checked here to spare another start.
    private static void checkSettingsForProduction(Node node) {
        Reply login = node.anonymous()
                .with("X-Forwarded-Proto", "https")
                .logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
        assertThat(login.header("Set-Cookie")).contains("Secure");
        assertThat(login.header("Strict-Transport-Security")).startsWith("max-age=");
        String id = node.anonymous().get("/api/me").text("/correlationId");
        assertThat(node.output()
                        .lines()
                        .filter(line -> line.contains(id))
                        .map(line ->
                                Reply.JSON.readTree(line).path("correlationId").asString()))
                .containsExactly(id);
    }
}
