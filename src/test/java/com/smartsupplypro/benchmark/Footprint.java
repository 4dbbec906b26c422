package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;

import com.smartsupplypro.support.ClassArchive;
import com.smartsupplypro.support.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Start-up and memory against another jar's, on the stores "released" and "upgraded". */
record Footprint(Stores stores, Path jar) {
    /** As docs/recipes/going-live.md gives them. */
    private static final List<String> SMALL = List.of("-XX:+UseSerialGC", "-Xms64m");

    private static final double GOAL = 1.3;

    void run() throws Exception {
        ClassArchive archive = ClassArchive.ofThisBuild();
        Map<String, String> before = stores.create("before", "released");
        Map<String, String> after = stores.create("after", "upgraded");
        List<List<Timing>> starts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int turn = 0; turn < 3; turn++) {
            starts.get(0).add(startOf(jar, List.of(), before));
            starts.get(1).add(startOf(Node.JAR, List.of(), after));
            starts.get(2).add(startOf(archive.jar(), List.of(archive.option()), after));
        }
        List<Timing> times = starts.stream().map(Timing::medianOf).toList();
        String baseline = "release " + times.get(0).seconds();
        compare(
                "Start",
                times.get(1).seconds(),
                baseline,
                times.get(1).median() / times.get(0).median(),
                "≤",
                GOAL);
        Results.fact("Start with the class archive", times.get(2).seconds());

        long released = peakOf(jar, SMALL, before);
        long current = peakOf(Node.JAR, SMALL, after);
        compare(
                "Peak resident memory",
                current + " MB",
                "release " + released + " MB",
                (double) current / released,
                "≤",
                GOAL);
    }

    private static Timing startOf(Path build, List<String> options, Map<String, String> store) {
        try (Subject service = new Subject(build, options, store)) {
            return service.startUp;
        }
    }

    private static long peakOf(Path build, List<String> options, Map<String, String> store) throws IOException {
        try (Subject service = new Subject(build, options, store)) {
            service.bookings(Duration.ofSeconds(4), false);
            for (Report report : Report.all(service)) {
                service.read(Duration.ofMillis(300), report.address());
            }
            return service.peakMegabytes();
        }
    }
}
