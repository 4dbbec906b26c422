package com.smartsupplypro.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Backup, restore and the feed after an import, by another jar and by this build, on the stores "released" and "upgraded". */
record BulkWork(Stores stores, Path jar) {
    private record Times(Timing backup, long megabytes, Timing restore) {}

    void backupAndRestore() throws Exception {
        Times before = backupAndRestore(jar, "released");
        Times now = backupAndRestore(Node.JAR, "upgraded");
        Results.compare(
                "Backup",
                now.backup().seconds() + ", " + now.megabytes() + " MB",
                "release " + before.backup().seconds() + ", " + before.megabytes() + " MB",
                before.backup().median() / now.backup().median(),
                "≥",
                2);
        Results.compare(
                "Start with a restore",
                now.restore().seconds(),
                "release " + before.restore().seconds(),
                before.restore().median() / now.restore().median(),
                "≥",
                2);
    }

    void feed() throws Exception {
        Timing before = firstAnswer(jar);
        Timing now = firstAnswer(Node.JAR);
        Results.compare(
                "The feed's first 1000 events after an import of 200,000 items",
                now.seconds(),
                "release " + before.seconds(),
                before.median() / now.median(),
                "≥",
                3);
    }

    private Times backupAndRestore(Path build, String store) throws Exception {
        Path file = Path.of(System.getProperty("benchmark.stores"), "backup.gz").toAbsolutePath();
        Timing backup;
        try (Subject service = new Subject(build, stores.create("work", store))) {
            backup = Timing.medianOf(
                    Stream.generate(() -> Timing.once((client, round) -> service.download("/api/admin/backup", file)))
                            .limit(3)
                            .toList());
        }
        try (Subject service = new Subject(build, stores.create("work", null), "--ssp.restore=" + file)) {
            service.api.get("/api/stock-history/search").has("/totalElements", 1_000_000);
            Times times = new Times(backup, Files.size(file) >> 20, service.startUp);
            Files.delete(file);
            return times;
        }
    }

    private Timing firstAnswer(Path build) throws Exception {
        try (Subject service = new Subject(build, stores.create("work", null))) {
            service.api.upload("suppliers", ReferenceSet.suppliers()).is(200);
            // Into an empty PostgreSQL, version 1.1.0 would import for over ten minutes.
            service.upload("items", ReferenceSet.items("K", ReferenceSet.ITEMS, 0));
            stores.settle("work");
            String cursor = endOfFeed(service);
            service.upload("items", ReferenceSet.items("N", ReferenceSet.FILE_ROWS, 5));
            return Timing.once((client, round) -> assertThat(service.api
                            .get("/api/events?after=" + cursor)
                            .json()
                            .get("events"))
                    .hasSize(1000));
        }
    }

    private static String endOfFeed(Subject service) {
        Reply page = service.api.get("/api/events");
        while (!page.json().get("events").isEmpty()) {
            page = service.api.get("/api/events?after=" + page.text("/next"));
        }
        return page.text("/next");
    }
}
