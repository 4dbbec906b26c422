package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.events.BusyWriters;
import com.smartsupplypro.events.FeedReading;
import com.smartsupplypro.making.BusyWorkshop;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Receiver;
import com.smartsupplypro.support.Reply;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** Two jars on one PostgreSQL. The tests run in order, since each takes something away. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralNodesIT {
    private static Path data;
    private static EmbeddedPostgres postgres;
    private static Node first;
    private static Node second;
    private static String item;

    @BeforeAll
    static void startBothAtOnce() throws IOException {
        // Not under the checkout: run as root, PostgreSQL drops to a user who may not reach it.
        data = Files.createTempDirectory("ssp-postgres");
        postgres = Databases.server()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .start();
        first = Node.on(Databases.at(postgres.getPort(), "postgres"), Subscribers.SETTING);
        second = Node.on(Databases.at(postgres.getPort(), "postgres"), Subscribers.SETTING);
        item = first.admin().item("Bolt", second.admin().supplier("Acme"), "1", 0);
    }

    @AfterAll
    static void stop() throws IOException {
        first.close();
        second.close();
        postgres.close();
        FileSystemUtils.deleteRecursively(data);
    }

    @Test
    @Order(1)
    void thereIsOneAdministratorAndOneLoginForBoth() {
        assertThat(first.output() + second.output()).containsOnlyOnce("The first administrator has been created");

        assertThat(second.anonymous()
                        .sessionOf(first.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD))
                        .get("/api/users")
                        .rows())
                .hasSize(1);
    }

    @Test
    @Order(2)
    void aRevocationReachesTheOtherNode() {
        Reply token = first.admin().post("/api/tokens", "{'name':'t'}");
        Api script = second.anonymous().bearer(token.text("/token"));
        script.get("/api/me").is(200);

        first.admin().delete(token.header("Location")).is(204);
        await().atMost(Duration.ofSeconds(5)).until(() -> script.get("/api/me").status() == 401);
    }

    @Test
    @Order(2)
    void aReaderAndAWebhookEachGetEveryEventOnce() {
        try (Receiver receiver = new Receiver()) {
            String webhook = first.admin()
                    .post("/api/webhooks", "{'url':'" + receiver.url() + "'}")
                    .is(201)
                    .header("Location");

            BusyWriters.checkFeed(new FeedReading(), List.of(first.admin(), second.admin()));

            List<String> all = new FeedReading().news(first.admin(), "id", "type");
            List<String> later = all.stream()
                    .dropWhile(event -> !event.endsWith("webhook.created"))
                    .skip(1)
                    .toList();
            assertThat(receiver.awaitCalls(later.size()))
                    .extracting(call -> call.text("/id") + " " + call.text("/type"))
                    .isEqualTo(later);
            second.admin().delete(webhook).is(204);
        }
    }

    @Test
    @Order(2)
    void revaluationsBuildsAndSalesOnLinkedItemsAllSucceed() {
        BusyWorkshop.check(List.of(first.admin(), second.admin()));
    }

    @Test
    @Order(3)
    void withoutTheDatabaseRequestsFailInTheEnvelopeAndThenRecover() throws IOException {
        Api browser =
                first.anonymous().sessionOf(first.anonymous().logIn(IntegrationTest.ADMIN, IntegrationTest.PASSWORD));
        postgres.close();

        List<Reply> replies = Clients.atOnce(
                40,
                client -> client == 0
                        ? browser.get("/api/suppliers")
                        : first.admin().move(item, 1, "PURCHASE"));
        replies.forEach(reply -> reply.fails(500, "error.internal.server.error"));
        assertThat(first.output()).contains(replies.get(0).text("/correlationId"), "\tat ");
        second.anonymous().get("/api/health").is(503).has("/database", "down");
        second.anonymous().get("/actuator/health/liveness").is(200);

        postgres = Databases.server()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(postgres.getPort())
                .start();
        Stream.of(first, second)
                .forEach(node -> await().atMost(Duration.ofMinutes(1))
                        .until(() -> node.admin().get("/api/inventory/" + item).status() == 200));
        browser.get("/api/inventory/" + item).has("/quantity", 0);
    }

    @Test
    @Order(4)
    void writersWhoRetryOnTheSurvivorBookExactlyOnce() {
        AtomicInteger retries = new AtomicInteger();
        Clients.atOnce(8, client -> {
            for (int round = 0; round < 40; round++) {
                String key = client + "-" + round;
                if (key.equals("0-20")) {
                    first.kill();
                }
                try {
                    (round % 2 == 0 ? first : second)
                            .admin()
                            .with("Idempotency-Key", key)
                            .move(item, 1, "PURCHASE")
                            .is(201);
                } catch (UncheckedIOException e) {
                    retries.incrementAndGet();
                }
                // Also after an answer, which may be lost on its way.
                second.admin()
                        .with("Idempotency-Key", key)
                        .move(item, 1, "PURCHASE")
                        .is(201);
            }
            return client;
        });

        assertThat(retries).hasPositiveValue();
        second.admin().get("/api/inventory/" + item).has("/quantity", 320);
        second.admin().checkLedger();
    }

    @Test
    @Order(5)
    void sigtermLetsARunningRequestFinish() throws Exception {
        JdbcTemplate sql = new JdbcTemplate(postgres.getPostgresDatabase());
        CompletableFuture<Reply> running;
        try (Connection blocker = postgres.getPostgresDatabase().getConnection();
                Statement statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("select * from item for update");
            running = CompletableFuture.supplyAsync(() -> second.admin().move(item, 1, "PURCHASE"));
            await().until(() ->
                    sql.queryForObject("select count(*) from pg_locks where not granted", Integer.class) > 0);
            second.terminate();
            await().untilAsserted(() -> assertThatThrownBy(
                            () -> new Socket(InetAddress.getLoopbackAddress(), second.port()).close())
                    .isInstanceOf(IOException.class));
        }

        running.get().is(201);
        assertThat(second.exitCode()).isEqualTo(143);
    }
}
