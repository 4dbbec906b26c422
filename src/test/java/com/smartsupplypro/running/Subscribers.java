package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Receiver;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Two webhooks of a node that is killed: one whose receiver is down, then slow, then well, and one that is always well. */
final class Subscribers implements AutoCloseable {
    static final String SETTING = "--ssp.webhook.allowed-hosts=127.0.0.1";

    private final Receiver troubled = new Receiver();
    private final Receiver well = new Receiver();
    private final CountDownLatch recovered = new CountDownLatch(1);
    private final Map<Receiver, String> secrets = new HashMap<>();

    /** It leaves a call open, for the kill to meet. */
    void beforeTheKill(Api admin) {
        troubled.answerWith(Receiver.status(503));
        Stream.of(troubled, well)
                .forEach(receiver -> secrets.put(
                        receiver,
                        admin.post("/api/webhooks", "{'url':'" + receiver.url() + "','types':['location.created']}")
                                .is(201)
                                .text("/secret")));
        addLocations(admin, "A", "B");
        troubled.awaitCalls(1);
        troubled.answerWith(exchange -> {
            try {
                recovered.await(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        troubled.awaitCalls(troubled.calls().size() + 1);
        addLocations(admin, "C");

        assertThat(namesIn(well.awaitCalls(3))).containsExactly("A", "B", "C");
        assertThat(namesIn(troubled.calls())).containsOnly("A");
    }

    void afterTheKill(Api admin) {
        troubled.answerWith(Receiver.status(200));
        recovered.countDown();
        addLocations(admin, "D");

        secrets.forEach((receiver, secret) -> {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> namesIn(receiver.calls()).contains("D"));
            assertThat(namesIn(receiver.calls())).isSorted().containsOnly("A", "B", "C", "D");
            assertThat(receiver.calls()).allMatch(call -> call.isSignedWith(secret));
        });
    }

    @Override
    public void close() {
        secrets.keySet().forEach(Receiver::close);
    }

    private static void addLocations(Api admin, String... names) {
        Stream.of(names)
                .forEach(name ->
                        admin.post("/api/locations", Map.of("name", name)).is(201));
    }

    private static List<String> namesIn(List<Receiver.Call> calls) {
        return calls.stream().map(call -> call.text("/data/name")).toList();
    }
}
