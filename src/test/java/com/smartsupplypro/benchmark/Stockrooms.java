package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lots and locations, beside a tenth of the reference set. */
record Stockrooms(Stores stores) {
    private static final Duration TIME = Duration.ofSeconds(1);
    private static final String MOVEMENTS = "/api/stock-movements";
    private static final int PLACES_PER_LOCATION = 50;

    void manyLocations() throws Exception {
        try (Subject few = new Subject(stores.create("before", "tenth"));
                Subject many = new Subject(stores.create("after", "tenth"))) {
            Map<Subject, List<String>> locations = Map.of(few, shelve(few, 200), many, shelve(many, 2000));
            stores.settle("before");
            stores.settle("after");
            List<Timing> timings = Subject.inTurns(List.of(many, few), service -> {
                List<String> own = locations.get(service);
                return service.read(TIME, round -> "/api/stock?locationId=" + own.get(round * 31 % own.size()));
            });
            compare(
                    "A location's stock, 100,000 places",
                    timings.get(0).latency(),
                    "a tenth " + timings.get(1).latency(),
                    timings.get(0).median() / timings.get(1).median(),
                    "≤",
                    2);
            many.api.checkLedger();
        }
    }

    void emptiedLots() throws Exception {
        try (Subject service = new Subject(stores.create("work", "tenth"))) {
            List<String> items =
                    Stream.of(5000, 0).map(lots -> itemBehind(service, lots)).toList();
            stores.settle("work");
            List<Timing> timings = Timing.inTurns(
                    items,
                    item -> service.posts(TIME, MOVEMENTS, round -> "{'movements':[" + movement(item, -1, "") + "]}"));
            compare(
                    "Sell, 5,000 emptied lots behind",
                    timings.get(0).latency(),
                    "none: " + timings.get(1).latency(),
                    timings.get(0).median() / timings.get(1).median(),
                    "≤",
                    1.1);
        }
    }

    private static String itemBehind(Subject service, int emptiedLots) {
        String item = service.api
                .post(
                        "/api/inventory",
                        "{'name':'Lots %d','supplierId':'sup_1','price':1,'tracking':'LOT'}".formatted(emptiedLots))
                .is(201)
                .id();
        book(service, 2 * emptiedLots, i -> movement(item, i % 2 == 0 ? 1 : -1, ",'lot':'L" + i / 2 + "'"));
        book(service, 1, i -> movement(item, 900_000, ",'lot':'Open'"));
        return item;
    }

    private static List<String> shelve(Subject service, int count) {
        List<String> items = service.api.get("/api/inventory").rows("id");
        List<String> locations = IntStream.range(0, count)
                .mapToObj(i -> service.api
                        .post("/api/locations", "{'name':'Shelf " + i + "'}")
                        .is(201)
                        .id())
                .toList();
        book(
                service,
                count * PLACES_PER_LOCATION,
                i -> movement(
                        items.get(i % items.size()),
                        3,
                        ",'locationId':'" + locations.get(i / PLACES_PER_LOCATION) + "'"));
        service.api.get("/api/stock?locationId=" + locations.get(0)).has("/totalElements", PLACES_PER_LOCATION);
        return locations;
    }

    private static void book(Subject service, int count, IntFunction<String> movement) {
        for (int done = 0; done < count; done += 1000) {
            service.api
                    .post(
                            MOVEMENTS,
                            IntStream.range(done, Math.min(count, done + 1000))
                                    .mapToObj(movement)
                                    .collect(Collectors.joining(",", "{'movements':[", "]}")))
                    .is(201);
        }
    }

    private static String movement(String item, int change, String more) {
        return "{'itemId':'%s','change':%d,'reason':'%s'%s}"
                .formatted(item, change, change > 0 ? "PURCHASE" : "SOLD", more);
    }
}
