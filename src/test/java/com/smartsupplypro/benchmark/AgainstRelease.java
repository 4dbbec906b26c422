package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Upgrades the reference set from a release's jar, and then measures both versions in turns, since hosts drift. */
record AgainstRelease(Stores stores, Path jar) {
    private static final int TURNS = 3;

    private interface Measure {
        Timing of(Subject service) throws IOException;
    }

    /** The store "released" must hold the release's reference set. */
    void run() throws Exception {
        try (Subject service = new Subject(stores.create("work", "released"))) {
            fact(
                    "Start with the migration; of that, the migration itself",
                    service.startUp.seconds() + "; "
                            + service.log().replaceAll("(?s).*The migration is done, after (\\d+ s).*", "$1")
                            + ", peak memory " + service.peakMemory());
            fact(
                    "Ledger check",
                    Timing.once((client, round) -> service.api.checkLedger()).seconds());
        }
        stores.settle("work");
        try (Subject released = new Subject(jar, stores.create("before", "released"));
                Subject current = new Subject(stores.create("after", "work"))) {
            Subject[] both = {released, current};
            for (Subject service : both) {
                service.bookings(Duration.ofSeconds(12), false);
            }
            for (boolean oneItem : List.of(false, true)) {
                List<Timing> rates = inTurns(both, service -> service.bookings(Duration.ofSeconds(2), oneItem));
                compare(
                        oneItem ? "Book, one item" : "Book, many items",
                        rates.get(1).rate(),
                        "release " + rates.get(0).rate(),
                        rates.get(1).perSecond() / rates.get(0).perSecond(),
                        "≥",
                        1);
            }
            for (Report report : Report.all(current)) {
                List<Timing> times = inTurns(both, service -> service.read(Duration.ofMillis(500), report.address()));
                compare(
                        report.name(),
                        times.get(1).latency(),
                        "release " + times.get(0).latency(),
                        times.get(1).median() / times.get(0).median(),
                        "≤",
                        1);
            }
        }
    }

    private static List<Timing> inTurns(Subject[] both, Measure measure) throws IOException {
        List<List<Timing>> turns = List.of(new ArrayList<>(), new ArrayList<>());
        for (int turn = 0; turn < 2 * TURNS; turn++) {
            turns.get(turn % 2).add(measure.of(both[turn % 2]));
        }
        return turns.stream().map(Timing::medianOf).toList();
    }
}
