package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import com.smartsupplypro.support.Clients;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;

/** More items and more nodes, beside a tenth of the reference set. */
record Growth(Stores stores) {
    private static final Duration TURN = Duration.ofMillis(500);

    void tenTimesTheItems() throws Exception {
        try (Subject few = new Subject(stores.create("before", "tenth"));
                Subject many = new Subject(stores.create("after", "tenth"))) {
            many.rememberItems();
            many.upload("items", ReferenceSet.items("M", 9 * ReferenceSet.ITEMS, 0));
            many.api.get("/api/events").is(200);
            for (String field : List.of("name", "q")) {
                for (Subject service : List.of(few, many)) {
                    service.read(Duration.ofSeconds(5), Benchmark.search(field));
                }
                List<Timing> times =
                        Subject.inTurns(List.of(few, many), service -> service.read(TURN, Benchmark.search(field)));
                compare(
                        "Search by `" + field + "` among 200,000 items",
                        times.get(1).latency(),
                        "a tenth " + times.get(0).latency(),
                        times.get(1).median() / times.get(0).median(),
                        "≤",
                        3);
            }
        }
    }

    /** Each node has its eight clients. */
    void twoNodes() throws Exception {
        Map<String, String> store = stores.create("work", "tenth");
        try (Subject one = new Subject(store);
                Subject other = new Subject(store)) {
            List<Subject> both = List.of(one, other);
            Subject.warmUp(both);
            for (boolean oneItem : List.of(false, true)) {
                double alone = one.bookings(Duration.ofSeconds(3), oneItem).perSecond();
                double together = Clients.atOnce(
                                2,
                                node -> Uncheck.get(() -> both.get(node).bookings(Duration.ofSeconds(3), oneItem))
                                        .perSecond())
                        .stream()
                        .mapToDouble(rate -> rate)
                        .sum();
                fact(
                        (oneItem ? "Book, one item" : "Book, many items") + ": two nodes; one",
                        Math.round(together) + "/s; " + Math.round(alone) + "/s");
            }
            one.api.checkLedger();
        }
    }

    void ownField() throws Exception {
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            service.api
                    .post("/api/fields", "{'on':'ITEM','key':'shopId','label':'Shop id','type':'TEXT','unique':true}")
                    .is(201);
            service.api
                    .upload(
                            "items",
                            IntStream.range(0, ReferenceSet.ITEMS)
                                    .mapToObj(i -> "K" + i + ",shop-" + i)
                                    .collect(Collectors.joining("\n", "sku,shopId\n", "")))
                    .has("/updated", ReferenceSet.ITEMS);
            List<String> filters = List.of("field.shopId=shop-", "sku=K");
            filters.forEach(filter -> service.api
                    .get("/api/inventory/search?" + filter + 7)
                    .has("/totalElements", 1)
                    .has("/content/0/sku", "K7"));
            List<Timing> both = Timing.inTurns(
                    filters,
                    filter -> service.read(
                            Duration.ofSeconds(1),
                            round -> "/api/inventory/search?" + filter + Benchmark.itemIndex(round)));
            compare(
                    "Find an item by a unique field of its own",
                    both.get(0).latency(),
                    "by SKU " + both.get(1).latency(),
                    both.get(0).median() / both.get(1).median(),
                    "≤",
                    2);
        }
    }
}
