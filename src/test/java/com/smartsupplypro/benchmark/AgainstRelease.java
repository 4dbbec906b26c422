package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Upgrades the reference set from a release's jar, and then measures both versions in turns, since hosts drift. */
record AgainstRelease(Stores stores, Path jar) {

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
        Map<String, String> before = stores.create("before", "released");
        stores.compact("before");
        stores.compact("work");
        try (Subject released = new Subject(jar, before);
                Subject current = new Subject(stores.create("after", "work"))) {
            List<Subject> both = List.of(released, current);
            List<Report> reports = Report.all(current);
            bookings(both, "release ", 1);
            for (Report report : reports) {
                List<Timing> times =
                        Subject.inTurns(both, service -> service.read(Duration.ofMillis(400), report.address()));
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

    /** For a build whose store cannot be upgraded. The store "earlier" must hold its tenth of the reference set. */
    void besideEarlierBuild() throws Exception {
        Map<String, String> before = stores.create("before", "earlier");
        Map<String, String> after = stores.create("after", "tenth");
        stores.compact("before");
        stores.compact("after");
        try (Subject earlier = new Subject(jar, before);
                Subject current = new Subject(after)) {
            bookings(List.of(earlier, current), "earlier ", 0.9);
        }
    }

    private static void bookings(List<Subject> both, String name, double goal) throws Exception {
        Subject.inTurns(both, service -> service.bookings(Duration.ofSeconds(4), false));
        for (boolean oneItem : List.of(false, true)) {
            List<Timing> rates = Subject.inTurns(both, service -> service.bookings(Duration.ofSeconds(1), oneItem));
            compare(
                    oneItem ? "Book, one item" : "Book, many items",
                    rates.get(1).rate(),
                    name + rates.get(0).rate(),
                    rates.get(1).perSecond() / rates.get(0).perSecond(),
                    "≥",
                    goal);
        }
    }
}
