package com.smartsupplypro.events.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Receiver;
import com.smartsupplypro.support.Reply;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class WebhookTest extends IntegrationTest {
    private final Receiver receiver = new Receiver();

    @AfterEach
    void stop() {
        admin.get("/api/webhooks").rows("id").forEach(id -> admin.delete("/api/webhooks/" + id));
        receiver.close();
    }

    @Test
    void laterEventsOfItsTypesArriveSignedAndInOrder(CapturedOutput log) {
        String supplier = admin.supplier("Before");
        Reply created = register("'types':['supplier.*','stock.moved']");
        String secret = created.text("/secret");

        admin.item("Bolt", supplier, "1", 5);
        admin.supplier("Müller");

        List<Receiver.Call> calls = receiver.awaitCalls(2);
        assertThat(calls)
                .extracting(call -> Reply.JSON.readTree(call.body()))
                .containsExactlyElementsOf(admin.get("/api/events?after=evt_1&type=supplier.*,stock.moved")
                        .json()
                        .get("events"));
        assertThat(calls)
                .allMatch(call -> call.isSignedWith(secret)
                        && call.headers().get("webhook-id").contains(call.text("/id")))
                .noneMatch(call -> call.isSignedWith(Signatures.newSecret()));
        String path = created.header("Location");
        await().untilAsserted(() -> assertThat(admin.get(path + "/deliveries").rows("type", "success", "status"))
                .containsExactly("supplier.created true 204", "stock.moved true 204"));
        assertThat(log.getAll()
                        + admin.get(path).body()
                        + admin.get("/api/webhooks").body()
                        + admin.put(path, body("'enabled':false")).is(200).body()
                        + admin.get(path + "/deliveries").body())
                .doesNotContain(secret.substring(6));
    }

    @Test
    void aCallStatesItsLengthInBytesAndIsNotChunked() {
        register("'types':['supplier.created']");
        admin.supplier("Müller");

        Receiver.Call call = receiver.awaitCalls(1).get(0);
        assertThat(call.headers())
                .containsEntry(
                        "content-length",
                        List.of(Integer.toString(call.body().getBytes(StandardCharsets.UTF_8).length)))
                .doesNotContainKey("transfer-encoding");
    }

    @Test
    void afterThreeDaysOfFailureItIsDisabledAndGoesOnWhereItWasWhenEnabled() {
        receiver.answerWith(Receiver.status(503));
        String path = register("'types':['supplier.created']").header("Location");
        admin.supplier("First");
        admin.supplier("Second");
        await().until(() -> !admin.get(path).text("/failures").equals("0"));
        transactions.executeWithoutResult(
                transaction -> jdbc.sql("update webhook set failing_since = ?, paused_until = null")
                        .param(Columns.toJdbc(Instant.now().minus(Duration.ofDays(3))))
                        .update());

        await().untilAsserted(() -> admin.get(path).has("/enabled", false));
        assertThat(admin.get("/api/audit-log?type=webhook.updated").rows("actor", "data/changes/enabled/to"))
                .containsExactly("system false");
        int failed = receiver.calls().size();
        receiver.answerWith(Receiver.status(200));
        admin.put(path, body("'enabled':true")).has("/failures", 0).has("/types", "[\"supplier.created\"]");

        assertThat(receiver.awaitCalls(failed + 2))
                .extracting(call -> call.text("/data/name"))
                .endsWith("First", "First", "Second");
    }

    @Test
    void aReceiverThatIsGoneDisablesItsWebhookAtOnce() {
        receiver.answerWith(Receiver.status(410));
        String path = register("'types':['supplier.created']").header("Location");
        admin.supplier("First");

        await().untilAsserted(() -> admin.get(path).has("/enabled", false));
        assertThat(receiver.calls()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"600 | 600", "86400 | 3600", "Fri, 31 Dec 2100 23:59:59 GMT | 3600", "soon | 2"})
    void aReceiverMayAskForAPauseOfUpToAnHour(String header, long seconds) {
        receiver.answerWith(exchange -> {
            exchange.getResponseHeaders().add("Retry-After", header);
            exchange.sendResponseHeaders(429, -1);
        });
        String path = register("'types':['supplier.created']").header("Location");
        admin.supplier("First");

        Reply paused = await().until(
                        () -> admin.get(path), reply -> !reply.text("/failures").equals("0"));
        assertThat(Duration.between(
                                Instant.parse(paused.text("/failingSince")),
                                Instant.parse(paused.text("/nextAttemptAt")))
                        .toSeconds())
                .isBetween(seconds, seconds + 60);
    }

    @Test
    void theFormerSecretSignsBesideANewOneForADay() {
        Reply created = register("'enabled':false");
        String path = created.header("Location");
        assertThat(admin.post(path + "/secret?dryRun=true").is(200).body()).doesNotContain("whsec");
        String renewed = admin.post(path + "/secret").is(200).text("/secret");

        admin.post(path + "/test").is(200);
        daysAgo(1, () -> admin.post(path + "/secret").is(200));
        admin.post(path + "/test").is(200);

        assertThat(renewed).isNotEqualTo(created.text("/secret"));
        assertThat(receiver.calls().stream()
                        .map(call -> call.isSignedWith(created.text("/secret")) + " " + call.isSignedWith(renewed)))
                .containsExactly("true true", "false false");
    }

    @Test
    void aPingIsSentOnceAndNeverByADryRun() {
        Reply created = register("'enabled':false");
        String test = created.header("Location") + "/test";

        admin.post(test + "?dryRun=true").is(200);
        Reply attempt = admin.with("Idempotency-Key", "k").post(test).is(200).has("/outcome", "DELIVERED");

        assertThat(admin.with("Idempotency-Key", "k").post(test).body()).isEqualTo(attempt.body());
        assertThat(receiver.calls())
                .singleElement()
                .matches(call -> call.text("/type").equals("ping") && call.isSignedWith(created.text("/secret")));
    }

    @Test
    void noRedirectIsFollowedAndNoEndlessAnswerRead() {
        String test = register("'enabled':false").header("Location") + "/test";
        receiver.answerWith(exchange -> {
            exchange.getResponseHeaders().add("Location", receiver.url());
            exchange.sendResponseHeaders(307, -1);
        });
        admin.post(test).has("/outcome", "REFUSED").has("/status", 307);
        assertThat(receiver.calls()).hasSize(1);

        AtomicInteger megabytes = new AtomicInteger();
        receiver.answerWith(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (megabytes.incrementAndGet() < 500) {
                exchange.getResponseBody().write(new byte[1 << 20]);
            }
        });
        admin.post(test).has("/outcome", "DELIVERED");
        assertThat(megabytes).hasValueLessThan(100);

        receiver.close();
        admin.post(test).has("/outcome", "UNREACHABLE").has("/status", null);
    }

    @Test
    void anAddressThatIsNotAllowedIsNeitherSavedNorCalled() {
        String local = receiver.url().replace("127.0.0.1", "localhost");
        String path = register("'enabled':false").header("Location");
        admin.post("/api/webhooks", Map.of("url", local)).is(400).blames("url");
        admin.put(path, Map.of("url", local)).is(400).blames("url");

        // As if its name had led elsewhere when it was saved.
        for (String url : List.of(local, receiver.url().replace("127.0.0.1", "[::ffff:127.0.0.1]"))) {
            transactions.executeWithoutResult(transaction ->
                    jdbc.sql("update webhook set url = ?").param(url).update());
            admin.post(path + "/test").has("/outcome", "ADDRESS_NOT_ALLOWED");
        }
        assertThat(receiver.calls()).isEmpty();
    }

    @Test
    void badInputNamesItsFieldAndStoresNothing() {
        admin.post("/api/webhooks", "{}").is(400).blames("url");
        admin.post("/api/webhooks", body("'types':['item.created','item.moved']"))
                .is(400)
                .blames("types[1]");
        admin.post("/api/webhooks", body("'types':[null]")).is(400).blames("types[0]");
        admin.with("Idempotency-Key", "k")
                .post("/api/webhooks", body("'enabled':true"))
                .is(400)
                .blames("Idempotency-Key");
        assertThat(admin.post("/api/webhooks?dryRun=true", body("'enabled':true"))
                        .is(200)
                        .body())
                .doesNotContain("secret");

        assertThat(admin.get("/api/webhooks").rows()).isEmpty();
        assertThat(eventCount()).isZero();
    }

    private Reply register(String fields) {
        return admin.post("/api/webhooks", body(fields)).is(201);
    }

    private String body(String fields) {
        return "{'url':'" + receiver.url() + "'," + fields + "}";
    }
}
