package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Backup, restore and the size of the H2 file, on the whole reference set. */
record Upkeep(Stores stores) {
    void backup() throws Exception {
        Path file = Path.of(System.getProperty("benchmark.stores"), "backup.gz").toAbsolutePath();
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            fact(
                    "Backup",
                    Timing.once((client, round) -> Files.write(
                                            file,
                                            service.api
                                                    .get("/api/admin/backup")
                                                    .is(200)
                                                    .bytes()))
                                    .seconds()
                            + ", " + (Files.size(file) >> 20) + " MB");
        }
        try (Subject service = new Subject(stores.create("work", null), "--ssp.restore=" + file)) {
            service.api.get("/api/stock-history/search").has("/totalElements", 1_000_000);
            fact(
                    "Start with a restore; ledger check",
                    service.startUp.seconds() + "; "
                            + Timing.once((client, round) -> service.api.checkLedger())
                                    .seconds());
        }
    }

    void fileSize() throws Exception {
        List<Long> sizes = new ArrayList<>();
        long settled;
        try (Subject service = new Subject(stores.create("work", "whole"))) {
            service.bookings(Duration.ofSeconds(1), false);
            for (int i = 0; i < 10; i++) {
                service.keepBooking(Duration.ofSeconds(30));
                sizes.add(stores.megabytes("work"));
            }
            Thread.sleep(60_000);
            settled = stores.megabytes("work");
        }
        stores.compact("work");
        fact("File in MB, every 30 s of five minutes' writing", sizes.toString());
        compare(
                "File, a minute later",
                settled + " MB",
                "compacted " + stores.megabytes("work") + " MB",
                (double) settled / stores.megabytes("work"),
                "≤",
                3);
    }
}
