package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;
import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Revaluations and FIFO, on items with long histories beside a tenth of the reference set. */
record Corrections(Stores stores) {
    private static final int LONG = 100_000;
    private static final Duration TIME = Duration.ofSeconds(2);
    private static final String PATH = "/api/revaluations";

    void run() throws Exception {
        String longItem;
        String shortItem;
        try (Subject service = new Subject(stores.create("histories", "tenth"))) {
            // Each sale takes one of so many units that a cost of the first receipt reaches the last entry.
            IntFunction<String> row = i -> i == 0 ? "500000,PURCHASE,2" : i % 10 == 1 ? "5,PURCHASE,3" : "-1,SOLD,";
            longItem = load(service, "Long", "AVERAGE", LONG, row);
            shortItem = load(service, "Short", "AVERAGE", 100, row);
        }
        long id = Ids.ITEM.parse(longItem);
        Timing bare = Baselines.ofUpdates(stores, "histories", id, id);
        try (Subject service = new Subject(stores.create("work", "histories"))) {
            first(service, longItem, bare);
            stores.settle("work");
            List<Timing> lasts = Timing.inTurns(List.of(longItem, shortItem), item -> last(service, item));
            Timing ofLong = lasts.get(0);
            Timing ofShort = lasts.get(1);
            compare(
                    "Correct the last of 100,000 entries",
                    ofLong.latency(),
                    "of 100: " + ofShort.latency(),
                    ofLong.median() / ofShort.median(),
                    "≤",
                    1.5);
            layers(service);
            service.api.checkLedger();
        }
    }

    private static void first(Subject service, String item, Timing bare) throws Exception {
        Timing timing = ofFirstEntry(service, item, LONG);
        compare(
                "Correct the first of 100,000 entries",
                timing.seconds(),
                "JDBC " + bare.seconds(),
                timing.median() / bare.median(),
                "≤",
                3);
    }

    /** The middle of three corrections that each revalue about so many entries, while another item is being booked. */
    static Timing ofFirstEntry(Subject service, String item, int entries) throws Exception {
        String entry = entryOf(service, item, "asc");
        String other = service.api.item("Other", "sup_1", "1", 0);
        List<Timing> rounds = new ArrayList<>();
        List<Double> waits = new ArrayList<>();
        for (int cost = 3; cost < 6; cost++) {
            String body = "{'note':'n','corrections':[{'entryId':'%s','unitCost':%s}]}".formatted(entry, cost);
            CompletableFuture<Timing> correction =
                    CompletableFuture.supplyAsync(() -> Timing.once((client, round) -> assertThat(service.api
                                    .post(PATH, body)
                                    .is(201)
                                    .json()
                                    .get("entriesRevalued")
                                    .asInt())
                            .isGreaterThan(entries / 2)));
            while (!correction.isDone()) {
                waits.add(Timing.once((client, round) ->
                                service.api.move(other, 1, "PURCHASE").is(201))
                        .median());
                Thread.sleep(50);
            }
            rounds.add(correction.get());
        }
        Collections.sort(waits);
        fact(
                "Bookings of another item meanwhile",
                String.format(
                        Locale.ROOT,
                        "%d, median %.0f ms, longest %.0f ms",
                        waits.size(),
                        waits.get(waits.size() / 2),
                        waits.get(waits.size() - 1)));
        return Timing.medianOf(rounds);
    }

    private static Timing last(Subject service, String item) throws IOException {
        String entry = entryOf(service, item, "desc");
        return service.posts(
                TIME,
                PATH,
                round -> "{'note':'n','corrections':[{'entryId':'%s','change':%s}]}".formatted(entry, -1 - round % 2));
    }

    // Each round uses up the oldest layer and adds a new one.
    private void layers(Subject service) throws Exception {
        List<String> items = Stream.of(10_000, 10)
                .map(layers -> load(service, "Layers " + layers, "FIFO", layers, i -> "1,PURCHASE," + (1 + i % 7)))
                .toList();
        stores.settle("work");
        List<Timing> timings = Timing.inTurns(
                items,
                item -> service.posts(
                        TIME,
                        "/api/stock-movements",
                        round ->
                                "{'movements':[{'itemId':'%s','change':-1,'reason':'SOLD'},{'itemId':'%s','change':1,'reason':'PURCHASE'}]}"
                                        .formatted(item, item)));
        Timing many = timings.get(0);
        compare(
                "Sell and buy under FIFO, 10,000 layers",
                many.latency(),
                "10: " + timings.get(1).latency(),
                many.median() / timings.get(1).median(),
                "≤",
                1.2);
    }

    private static String load(Subject service, String name, String costing, int entries, IntFunction<String> row) {
        String item = service.api
                .post(
                        "/api/inventory",
                        Map.of("name", name, "sku", name, "supplierId", "sup_1", "price", 1, "costing", costing))
                .is(201)
                .id();
        Instant start = Instant.now().minus(Duration.ofDays(700));
        service.api
                .upload(
                        "movements",
                        ReferenceSet.csv(
                                "date,sku,change,reason,unitCost",
                                entries,
                                i -> start.plusSeconds(600L * i) + "," + name + "," + row.apply(i)))
                .is(200);
        service.api.get(Report.BASE + "summary").is(200);
        return item;
    }

    private static String entryOf(Subject service, String item, String direction) {
        return service.api
                .get("/api/stock-history/search?size=1&sort=timestamp," + direction + "&itemId=" + item)
                .text("/content/0/id");
    }
}
