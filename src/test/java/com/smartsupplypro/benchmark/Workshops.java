package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;

import com.smartsupplypro.support.Api;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cost that flows from one part through 1,000 products on four levels, and the booking of builds. */
record Workshops(Stores stores) {
    private static final int PRODUCTS = 1000;
    private static final List<Integer> PER_LEVEL = List.of(1, 10, 40, 150, 800);
    private static final List<Integer> BUILT = List.of(900_000, 90_000, 20_000, 4000, 500);
    private static final int ROWS_IN_FILE = 100_000;
    private static final Duration TIME = Duration.ofSeconds(2);

    void run() throws Exception {
        load("workshop", 100_000);
        Timing updates = Baselines.ofUpdates(stores, "workshop", 0, Long.MAX_VALUE);
        Timing flow;
        try (Subject service = new Subject(stores.create("work", "workshop"))) {
            flow = Corrections.ofFirstEntry(service, partOf(service), 100_000);
            compare(
                    "Correct a part of 1,000 products, with 100,000 entries",
                    flow.seconds(),
                    "JDBC " + updates.seconds(),
                    flow.median() / updates.median(),
                    "≤",
                    3);
            service.api.checkLedger();
            builds(service);
        }
        load("factory", 1_000_000);
        try (Subject service = new Subject(stores.create("work", "factory"))) {
            Timing tenfold = Corrections.ofFirstEntry(service, partOf(service), 1_000_000);
            compare(
                    "The same with 1,000,000 entries",
                    tenfold.seconds() + ", peak memory " + service.peakMemory(),
                    "a tenth " + flow.seconds(),
                    tenfold.median() / flow.median(),
                    "≤",
                    12);
        }
    }

    private void load(String name, int entries) throws Exception {
        if (stores.isLoaded(name)) {
            return;
        }
        try (Subject service = new Subject(stores.create(name, null))) {
            Api api = service.api;
            api.item("P0", api.supplier("Acme"), "1", BUILT.get(0));
            api.upload(
                            "items",
                            ReferenceSet.csv(
                                    "sku,name,kind,decimals", PRODUCTS, i -> "P%1$s,P%1$s,MADE,1".formatted(i + 1)))
                    .is(200);
            for (int level = 1, first = 1; level < PER_LEVEL.size(); first += PER_LEVEL.get(level++)) {
                int below = PER_LEVEL.get(level - 1);
                for (int i = 0; i < PER_LEVEL.get(level); i++) {
                    api.post(
                                    "/api/builds",
                                    "{'outputs':[{'sku':'P%s','quantity':%3$s}],'inputs':[{'sku':'P%2$s','quantity':%3$s}]}"
                                            .formatted(first + i, first - below + i % below, BUILT.get(level)))
                            .is(201);
                }
            }
            // The products sell in turns, so no item's entries lie together.
            for (int left = entries - 2 * PRODUCTS; left > 0; left -= ROWS_IN_FILE) {
                api.upload(
                                "movements?force=true",
                                ReferenceSet.csv(
                                        "sku,change,reason",
                                        Math.min(left, ROWS_IN_FILE),
                                        i -> "P" + (1 + i % PRODUCTS) + ",-0.1,SOLD"))
                        .is(200);
            }
            api.get(Report.BASE + "summary").is(200);
        }
        stores.settle(name);
        stores.markLoaded(name);
    }

    private static void builds(Subject service) throws Exception {
        List<String> parts = IntStream.range(0, 10)
                .mapToObj(i -> service.api.item("Part " + i, "sup_1", "1", 900_000))
                .toList();
        String product = service.api
                .post("/api/inventory", "{'name':'Product','kind':'MADE','price':10}")
                .id();
        service.api
                .put(
                        "/api/inventory/" + product + "/recipe",
                        "{'lines':"
                                + parts.stream()
                                        .map("{'itemId':'%s','quantity':1}"::formatted)
                                        .toList() + "}")
                .is(200);
        String batch = Stream.concat(
                        parts.stream().map("{'itemId':'%s','change':-1,'reason':'CONSUMED'}"::formatted),
                        Stream.of("{'itemId':'" + product + "','change':1,'reason':'PURCHASE'}"))
                .collect(Collectors.joining(",", "{'movements':[", "]}"));
        List<Timing> timings = Timing.inTurns(
                List.of(
                        Map.entry("/api/builds", "{'outputs':[{'itemId':'" + product + "','quantity':1}]}"),
                        Map.entry("/api/stock-movements", batch)),
                request -> service.posts(TIME, request.getKey(), round -> request.getValue()));
        compare(
                "Build by a recipe of ten parts",
                timings.get(0).latency(),
                "eleven movements " + timings.get(1).latency(),
                timings.get(0).median() / timings.get(1).median(),
                "≤",
                1.5);
    }

    private static String partOf(Subject service) {
        return service.api.get("/api/inventory/search?code=P0").text("/content/0/id");
    }
}
