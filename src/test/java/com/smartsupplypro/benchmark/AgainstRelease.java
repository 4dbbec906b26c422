package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** Upgrades the reference set from another jar, and then measures both in turns, since hosts drift. */
record AgainstRelease(Stores stores, Path jar) {
    private static final Duration TURN = Duration.ofSeconds(2);
    private static final Duration READ_TURN = Duration.ofMillis(250);
    private static final double GOAL = 0.9;
    private static final Set<String> TWICE_AS_FAST = Set.of("Low stock", "Reorder suggestions", "Dashboard summary");

    /** From the store "released", which holds the other jar's reference set, makes "upgraded". */
    void upgrade() throws Exception {
        try (Subject service = new Subject(stores.create("upgraded", "released"))) {
            fact(
                    "Start with the migration; of that, the migration itself",
                    service.startUp.seconds() + "; "
                            + service.log().replaceAll("(?s).*The migration is done, after (\\d+ s).*", "$1")
                            + ", peak memory " + service.peakMemory());
            fact(
                    "Ledger check",
                    Timing.once((client, round) -> service.api.checkLedger()).seconds());
        }
        stores.compact("upgraded");
        stores.markLoaded("upgraded");
    }

    void run(boolean withReports) throws Exception {
        try (Subject released = new Subject(jar, stores.create("before", "released"));
                Subject current = new Subject(stores.create("after", "upgraded"))) {
            List<Subject> both = List.of(released, current);
            Subject.warmUp(both);
            rate("Book, many items", both, service -> service.bookings(TURN, false));
            rate("Book, one item", both, service -> service.bookings(TURN, true));
            rate(
                    "Get an item",
                    both,
                    service -> service.reads(TURN.dividedBy(2), round -> "/api/inventory/" + service.item(round)));
            if (!withReports) {
                return;
            }

            for (String field : List.of("name", "q")) {
                time(
                        "Item search by `" + field + "`",
                        both,
                        service -> service.read(TURN.dividedBy(4), Benchmark.search(field)));
            }
            both.forEach(AgainstRelease::complicate);
            stores.settle("before");
            stores.settle("after");
            for (Report report : Report.all(current)) {
                time(report.name(), both, service -> service.read(READ_TURN, report.address()));
            }
        }
    }

    /** Makes a tenth of the items FIFO, and corrects a thousand receipts. */
    private static void complicate(Subject service) {
        for (int round = 0; round < ReferenceSet.ITEMS / 10; round++) {
            String path = "/api/inventory/" + service.item(round);
            service.api
                    .put(
                            path + "?revalue=true",
                            ((ObjectNode) service.api.get(path).json()).put("costing", "FIFO"))
                    .is(200);
            if (round % 2 == 0) {
                String entry = service.api
                        .get("/api/stock-history/search?sort=timestamp,asc&size=1&itemId=" + service.item(round * 5))
                        .text("/content/0/id");
                service.api
                        .post(
                                "/api/revaluations",
                                "{'note':'n','corrections':[{'entryId':'%s','unitCost':99.5}]}".formatted(entry))
                        .is(201);
            }
        }
    }

    private static void rate(String work, List<Subject> both, Timing.Measure<Subject> measure) throws Exception {
        List<Timing> rates = Subject.inTurns(both, measure);
        compare(
                work,
                rates.get(1).rate(),
                "release " + rates.get(0).rate(),
                rates.get(1).perSecond() / rates.get(0).perSecond(),
                "≥",
                GOAL);
    }

    private static void time(String work, List<Subject> both, Timing.Measure<Subject> measure) throws Exception {
        List<Timing> times = Subject.inTurns(both, measure);
        compare(
                work,
                times.get(1).latency(),
                "release " + times.get(0).latency(),
                times.get(0).median() / times.get(1).median(),
                "≥",
                TWICE_AS_FAST.contains(work) ? 2 : GOAL);
    }
}
