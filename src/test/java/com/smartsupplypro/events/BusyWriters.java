package com.smartsupplypro.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Sixteen writers who commit and roll back, and one reader, all spread over the given nodes. */
public final class BusyWriters {
    private static final int WRITERS = 16;
    private static final int ROUNDS = 12;

    private BusyWriters() {}

    public static void checkFeed(FeedReading feed, List<Api> nodes) {
        String supplier = nodes.get(0).supplier("Busy");
        List<String> items = IntStream.range(0, 4)
                .mapToObj(i -> nodes.get(0).item("Busy " + i, supplier, "1", 0))
                .toList();
        feed.news(nodes.get(0));
        Set<String> committed = ConcurrentHashMap.newKeySet();
        AtomicInteger writing = new AtomicInteger(WRITERS);
        List<JsonNode> seen = new ArrayList<>();

        Clients.atOnce(WRITERS + 1, client -> {
            if (client == WRITERS) {
                for (int poll = 0; writing.get() > 0; poll++) {
                    seen.addAll(feed.news(nodes.get(poll % nodes.size())));
                }
            } else {
                try {
                    write(nodes.get(client % nodes.size()), items.get(client / 2 % items.size()), client, committed);
                } finally {
                    writing.decrementAndGet();
                }
            }
            return client;
        });
        seen.addAll(feed.news(nodes.get(0)));

        assertThat(seen)
                .extracting(event -> event.get("correlationId").asString())
                .containsExactlyInAnyOrderElementsOf(committed);
        for (String item : items) {
            assertThat(seen.stream()
                            .filter(event -> event.get("resourceId").asString().equals(item))
                            .map(event -> event.at("/data/quantity").asInt()))
                    .containsExactlyElementsOf(IntStream.rangeClosed(1, WRITERS * ROUNDS / items.size())
                            .boxed()
                            .toList());
        }
    }

    private static void write(Api node, String item, int client, Set<String> committed) {
        String purchase = "{'itemId':'" + item + "','change':1,'reason':'PURCHASE'}";
        for (int round = 0; round < ROUNDS; round++) {
            String correlationId = "SSP-%013d-%04d".formatted(client, round);
            node.with("X-Correlation-ID", correlationId).book(purchase).is(201);
            committed.add(correlationId);
            if (round % 2 == 0) {
                node.book(purchase, "{'itemId':'" + item + "','change':-9999,'reason':'SOLD'}")
                        .is(409);
            } else {
                node.post("/api/stock-movements?dryRun=true", "{'movements':[" + purchase + "]}")
                        .is(200);
            }
        }
    }
}
