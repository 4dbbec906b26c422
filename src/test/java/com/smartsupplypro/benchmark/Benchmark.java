package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.compareRates;
import static com.smartsupplypro.benchmark.Results.fact;

import com.smartsupplypro.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Measures the packaged jar against baselines from the same run. docs/performance.md says how to run it. */
public final class Benchmark {
    private static final Duration READ_TIME = Duration.ofSeconds(2);
    private static final Duration LOAD_TIME = Duration.ofSeconds(6);

    // The compiler shares the busy cores, and rates keep rising for a minute or two.
    private static final Duration WARM_UP = Duration.ofSeconds(15);

    private final Stores stores;
    private final List<String> parts =
            List.of(System.getProperty("benchmark.parts").split(",", -1));

    private Benchmark(Stores stores) {
        this.stores = stores;
    }

    public static void main(String[] args) throws Exception {
        LoggingSystem.get(Benchmark.class.getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);
        for (String kind : System.getProperty("benchmark.databases").split(",", -1)) {
            try (Stores stores = new Stores(kind, Path.of(System.getProperty("benchmark.stores")))) {
                System.out.printf(
                        "%n## %s%n%n| Work | Measured | Baseline | Ratio | Goal |%n|---|---|---|---|---|%n", kind);
                new Benchmark(stores).run();
            }
        }
    }

    static int itemIndex(int round) {
        return (int) (round * 7919L % ReferenceSet.ITEMS);
    }

    static String searchTerm(int round) {
        return round % 2 == 0 ? ReferenceSet.WORDS.get(round % 13) : "k-" + (1 + round % 1999);
    }

    static IntFunction<String> search(String field) {
        return round -> "/api/inventory/search?" + field + "=" + searchTerm(round);
    }

    private void run() throws Exception {
        if (Stream.of("release", "bookings", "footprint", "backup", "feed", "large")
                        .anyMatch(parts::contains)
                && !Files.isRegularFile(Path.of(System.getProperty("benchmark.release")))) {
            throw new IllegalArgumentException("These parts need -Dbenchmark.release=JAR as their baseline");
        }
        if (!List.of(
                        "release",
                        "bookings",
                        "footprint",
                        "backup",
                        "feed",
                        "rates",
                        "demand",
                        "making",
                        "selling",
                        "fields",
                        "attachments")
                .containsAll(parts)) {
            load(Node.JAR, "tenth", 100_000);
        }
        if (Stream.of("reads", "monthend", "selling", "fields", "forecast", "rates", "imports", "file")
                .anyMatch(parts::contains)) {
            load(Node.JAR, "whole", 1_000_000);
        }
        if (parts.contains("search")) {
            new Growth(stores).tenTimesTheItems();
        }
        if (parts.contains("nodes") && !stores.areH2()) {
            new Growth(stores).twoNodes();
        }
        if (parts.contains("demand")) {
            new SalesHistory(stores).run();
        }
        if (parts.contains("corrections")) {
            new Corrections(stores).run();
        }
        if (parts.contains("making")) {
            new Workshops(stores).run();
        }
        if (parts.contains("lots")) {
            new Stockrooms(stores).emptiedLots();
        }
        if (parts.contains("locations")) {
            new Stockrooms(stores).manyLocations();
        }
        if (parts.contains("webhook")) {
            new Deliveries(stores).run();
        }
        againstRelease(Path.of(System.getProperty("benchmark.release")));
        if (parts.contains("reads")) {
            reads();
        }
        if (parts.contains("forecast")) {
            forecast();
        }
        if (parts.contains("monthend")) {
            new MonthEnds(stores).reports();
        }
        if (parts.contains("selling")) {
            new Sales(stores).run();
        }
        if (parts.contains("fields")) {
            new Growth(stores).ownField();
        }
        if (parts.contains("attachments")) {
            new MonthEnds(stores).backup();
        }
        if (parts.contains("rates")) {
            rates();
        }
        if (parts.contains("imports")) {
            imports();
        }

        if (parts.contains("file") && stores.areH2()) {
            new FileSize(stores).run();
        }
    }

    private void againstRelease(Path jar) throws Exception {
        if (parts.contains("large")) {
            load(jar, "earlier", 100_000);
            new LargeImports(stores, jar).run();
        }
        if (Stream.of("release", "bookings", "footprint", "backup").anyMatch(parts::contains)
                && !stores.isLoaded("upgraded")) {
            load(jar, "released", 1_000_000);
            new AgainstRelease(stores, jar).upgrade();
        }
        if (parts.contains("release") || parts.contains("bookings")) {
            new AgainstRelease(stores, jar).run(parts.contains("release"));
        }
        if (parts.contains("footprint")) {
            new Footprint(stores, jar).run();
        }
        if (parts.contains("backup")) {
            new BulkWork(stores, jar).backupAndRestore();
        }
        if (parts.contains("feed")) {
            new BulkWork(stores, jar).feed();
        }
    }

    private void load(Path jar, String name, int entries) throws Exception {
        if (!stores.isLoaded(name)) {
            try (Subject service = new Subject(jar, stores.create(name, null))) {
                Timing loading = Timing.once((client, round) -> ReferenceSet.load(service.api, entries));
                Timing counting = Timing.once((client, round) ->
                        service.api.get(Report.BASE + "summary").is(200));
                fact(
                        "Load " + entries + " entries; then the first report",
                        loading.seconds() + "; " + counting.seconds() + ", peak memory " + service.peakMemory()
                                + (stores.areH2() ? ", file " + stores.megabytes(name) + " MB" : ""));
            }
            // Or H2 would tidy up after the load while it is measured.
            stores.compact(name);
            stores.markLoaded(name);
        }
    }

    private void reads() throws Exception {
        Map<String, Timing> tenth = new HashMap<>();
        try (Subject service = new Subject(stores.create("work", "tenth"))) {
            warmUp(service);
            for (Report report :
                    Report.all(service).stream().filter(Report::flat).toList()) {
                tenth.put(report.name(), service.read(READ_TIME, report.address()));
            }
        }
        Timing replay;
        Timing like;
        stores.create("work", "whole");
        try (Baselines baselines = new Baselines(stores, "work")) {
            replay = baselines.replay();
            like = baselines.search(READ_TIME);
        }
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            warmUp(service);
            for (Report report : Report.all(service)) {
                Timing timing = service.read(READ_TIME, report.address());
                if (report.faster() > 0) {
                    compare(
                            report.name(),
                            timing.latency(),
                            "replay " + replay.seconds(),
                            replay.median() / timing.median(),
                            "≥",
                            report.faster());
                }
                if (report.flat()) {
                    compare(
                            report.name(),
                            timing.latency(),
                            "a tenth " + tenth.get(report.name()).latency(),
                            timing.median() / tenth.get(report.name()).median(),
                            "≤",
                            2);
                }
            }
            Timing search = service.read(READ_TIME, search("name"));
            compare(
                    "Item search",
                    search.latency(),
                    "`like` " + like.latency(),
                    search.median() / like.median(),
                    "≤",
                    1);
            fact("Start-up; peak memory after the reads", service.startUp.seconds() + "; " + service.peakMemory());
        }
    }

    private void forecast() throws Exception {
        Timing replay = Baselines.ofReplay(stores);
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            Timing timing = service.read(LOAD_TIME, round -> "/api/reorder-suggestions?serviceLevel=0.9" + round % 10);
            compare(
                    "Suggestions for a service level",
                    timing.latency(),
                    "replay " + replay.seconds(),
                    timing.median() / replay.median(),
                    "≤",
                    1);
            fact(
                    "Backtest; peak memory",
                    Timing.once((client, round) -> service.api
                                            .get(Report.BASE + "reorder-backtest")
                                            .is(200))
                                    .seconds() + "; " + service.peakMemory());
        }
    }

    private static void warmUp(Subject service) throws IOException {
        List<Report> quick = Report.all(service).stream().filter(Report::flat).toList();
        service.read(
                LOAD_TIME, round -> quick.get(round % quick.size()).address().apply(round));
    }

    private void rates() throws Exception {
        Map<Boolean, Timing> bare = new HashMap<>();
        stores.create("work", "whole");
        try (Baselines baselines = new Baselines(stores, "work")) {
            baselines.bookings(LOAD_TIME, false);
            Stream.of(false, true).forEach(oneItem -> bare.put(oneItem, baselines.bookings(LOAD_TIME, oneItem)));
        }
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            service.reads(WARM_UP, round -> round % 2 == 0 ? "/api/me" : "/api/inventory/" + service.item(round));
            service.refusals(WARM_UP);
            Timing me = service.reads(LOAD_TIME, round -> "/api/me");
            compareRates(
                    "Get an item",
                    service.reads(LOAD_TIME, round -> "/api/inventory/" + service.item(round)),
                    "`/api/me` ",
                    me);
            compareRates("Refuse an invalid body", service.refusals(LOAD_TIME), "`/api/me` ", me);
            service.bookings(WARM_UP.multipliedBy(2), false);
            compareRates("Book, many items", service.bookings(LOAD_TIME, false), "JDBC ", bare.get(false));
            compareRates("Book, one item", service.bookings(LOAD_TIME, true), "JDBC ", bare.get(true));
        }
    }

    private void imports() throws Exception {
        Timing bare;
        stores.create("work", "whole");
        try (Baselines baselines = new Baselines(stores, "work")) {
            baselines.inserts(20_000);
            bare = baselines.inserts(ReferenceSet.FILE_ROWS);
        }
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            service.upload("movements", ReferenceSet.furtherMovements(20_002));
            Timing few = service.upload("movements", ReferenceSet.furtherMovements(20_000));
            Timing many = service.upload("movements", ReferenceSet.furtherMovements(ReferenceSet.FILE_ROWS));
            compare(
                    "Import 200,000 movements",
                    many.seconds(),
                    "JDBC " + bare.seconds(),
                    many.median() / bare.median(),
                    "≤",
                    3);
            compare(
                    "Import 200,000 movements",
                    many.seconds(),
                    "20,000: " + few.seconds(),
                    many.median() / few.median(),
                    "≤",
                    12);
        }
        try (Subject service = new Subject(stores.create("work", "tenth"))) {
            service.upload("items", ReferenceSet.items("W", 10_000, 5));
            Timing few = service.upload("items", ReferenceSet.items("F", 20_000, 5));
            Timing many = service.upload("items", ReferenceSet.items("M", ReferenceSet.FILE_ROWS, 5));
            compare(
                    "Import 200,000 items with stock",
                    many.seconds(),
                    "20,000: " + few.seconds(),
                    many.median() / few.median(),
                    "≤",
                    12);
            fact("Peak memory after that", service.peakMemory());
        }
    }
}
