package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Reply;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestartIT {
    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void everyAnsweredWriteSurvivesAKill(String kind) {
        Map<String, String> store = Databases.named(kind);
        Set<String> answered = ConcurrentHashMap.newKeySet();
        Reply login;
        Reply keyed;
        String item;
        try (Node node = Node.on(store)) {
            Api admin = node.admin();
            login = node.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
            item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
            keyed = admin.with("Idempotency-Key", "k").move(item, 7, "PURCHASE").is(201);
            Clients.atOnce(8, client -> {
                assertThatThrownBy(() -> {
                            while (answered.size() < 5000) {
                                answered.add(
                                        admin.move(item, 1, "PURCHASE").is(201).text("/0/id"));
                                if (answered.size() >= 400) {
                                    node.kill();
                                }
                            }
                        })
                        .isInstanceOf(UncheckedIOException.class);
                return client;
            });
        }

        try (Node node = Node.on(store, "--ssp.log-format=ecs", "--server.forward-headers-strategy=native")) {
            Api admin = node.anonymous().sessionOf(login);
            assertThat(admin.with("Idempotency-Key", "k")
                            .move(item, 7, "PURCHASE")
                            .body())
                    .isEqualTo(keyed.body());
            Reply history = admin.get("/api/stock-history");
            assertThat(history.rows("id")).containsAll(answered);
            assertThat(history.rows("change")).containsOnlyOnce("7");
            admin.checkLedger();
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
        try (Node node = Node.on(store)) {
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
