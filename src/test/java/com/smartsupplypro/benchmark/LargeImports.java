package com.smartsupplypro.benchmark;

import com.smartsupplypro.support.Node;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** 200,000 rows into a fresh copy of a tenth of the reference set, by this build and by another. */
record LargeImports(Stores stores, Path jar) {
    private static final int ROWS = ReferenceSet.FILE_ROWS;
    /** The store "earlier" must hold the other build's tenth. */
    void run() throws Exception {
        Instant recently = Instant.now().minusSeconds(4);
        String movements = ReferenceSet.datedMovements(ROWS, recently, false);
        String items = ReferenceSet.items("N", ROWS, 5);
        row("movements", movements);
        row("movements?skipFaulty=true", ReferenceSet.datedMovements(ROWS, recently, true));
        row("movements?revalue=true", movements);
        row(
                "movements?revalue=true",
                ", a month back",
                ReferenceSet.datedMovements(ROWS, recently.minus(Duration.ofDays(30)), false));
        row("items", items);
        row("items?skipFaulty=true", items.replaceAll("(?m)^(N\\d*999,.*),5$", "$1,many"));
    }

    private void row(String request, String file) throws Exception {
        row(request, "", file);
    }

    private void row(String request, String remark, String file) throws Exception {
        Timing earlier = measure(jar, "earlier", request, file);
        Timing now = measure(Node.JAR, "tenth", request, file);
        Results.compare(
                "Import " + request + remark,
                now.seconds(),
                "earlier " + earlier.seconds(),
                now.median() / earlier.median(),
                "≤",
                1.2);
    }

    private Timing measure(Path build, String store, String request, String file) throws Exception {
        try (Subject service = new Subject(build, stores.create("work", store))) {
            return service.upload(request, file);
        }
    }
}
