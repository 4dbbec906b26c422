package com.smartsupplypro.benchmark;

import com.smartsupplypro.support.Node;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** 200,000 rows into a fresh copy of a tenth of the reference set, by this build and by another. */
record LargeImports(Stores stores, Path jar) {
    private static final int ROWS = ReferenceSet.FILE_ROWS;

    /** The store "earlier" must hold the other build's tenth. That gets the plain files, since it may know no options. */
    void run() throws Exception {
        Instant recently = Instant.now().minusSeconds(4);
        String movements = ReferenceSet.datedMovements(ROWS, recently, false);
        String items = ReferenceSet.items("N", ROWS, 5);
        Timing earlier = measure(jar, "earlier", "movements", movements);
        row("movements", movements, earlier);
        row("movements?skipFaulty=true", ReferenceSet.datedMovements(ROWS, recently, true), earlier);
        row("movements?revalue=true", movements, earlier);
        row(
                "movements?revalue=true",
                ", a month back",
                ReferenceSet.datedMovements(ROWS, recently.minus(Duration.ofDays(30)), false),
                earlier);
        earlier = measure(jar, "earlier", "items", items);
        row("items", items, earlier);
        row("items?skipFaulty=true", items.replaceAll("(?m)^(N\\d*999,.*),5$", "$1,many"), earlier);
    }

    private void row(String request, String file, Timing earlier) throws Exception {
        row(request, "", file, earlier);
    }

    private void row(String request, String remark, String file, Timing earlier) throws Exception {
        Timing now = measure(Node.JAR, "tenth", request, file);
        Results.compare(
                "Import " + request + remark,
                now.seconds(),
                "earlier " + earlier.seconds(),
                now.median() / earlier.median(),
                "≤",
                1);
    }

    private Timing measure(Path build, String store, String request, String file) throws Exception {
        try (Subject service = new Subject(build, stores.create("work", store))) {
            return service.upload(request, file);
        }
    }
}
