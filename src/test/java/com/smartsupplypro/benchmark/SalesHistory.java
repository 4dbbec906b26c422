package com.smartsupplypro.benchmark;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Random;

/** A year of sales as demand history, against the same file as movements. */
record SalesHistory(Stores stores) {

    private static final int DAYS = 365;

    void run() throws Exception {
        LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(DAYS);
        Random random = new Random(1);
        String sales = ReferenceSet.csv(
                "date,sku,quantity",
                ReferenceSet.FILE_ROWS,
                i -> first.plusDays((long) i * DAYS / ReferenceSet.FILE_ROWS) + ",K"
                        + random.nextInt(ReferenceSet.ITEMS) + "," + (1 + random.nextInt(5)));
        Timing booked = measure("sales", first, sales);
        Timing history = measure("demand", first, sales);
        Results.compare(
                "Import 200,000 rows of past sales",
                history.seconds(),
                "booked " + booked.seconds(),
                history.median() / booked.median(),
                "≤",
                1);
    }

    private Timing measure(String as, LocalDate first, String sales) throws Exception {
        try (Subject service = new Subject(stores.create("work", null))) {
            ReferenceSet.load(service.api, 0);
            service.upload(
                    "movements?as=purchases",
                    ReferenceSet.csv("date,sku,quantity", ReferenceSet.ITEMS, i -> first + ",K" + i + ",500"));
            return service.upload("movements?as=" + as, sales);
        }
    }
}
