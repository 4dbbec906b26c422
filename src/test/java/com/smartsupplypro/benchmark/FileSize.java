package com.smartsupplypro.benchmark;

import static com.smartsupplypro.benchmark.Results.compare;
import static com.smartsupplypro.benchmark.Results.fact;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The size of the H2 file, on the whole reference set. */
record FileSize(Stores stores) {
    void run() throws Exception {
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
