package com.smartsupplypro.benchmark;

import com.smartsupplypro.support.Receiver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** From a booking's answer to its event at a receiver on loopback. */
record Deliveries(Stores stores) {
    private static final int BOOKINGS = 40;

    void run() throws Exception {
        try (Receiver receiver = new Receiver();
                Subject service =
                        new Subject(stores.create("work", "tenth"), "--ssp.webhook.allowed-hosts=127.0.0.1")) {
            service.api
                    .post("/api/webhooks", "{'url':'" + receiver.url() + "','types':['stock.moved']}")
                    .is(201);
            Random pauses = new Random(1);
            List<Long> millis = new ArrayList<>();
            for (int i = 0; i < BOOKINGS; i++) {
                // Or each booking would meet the background work at the same point.
                Thread.sleep(pauses.nextInt(400));
                service.api
                        .book("{'sku':'K" + i + "','change':1,'reason':'PURCHASE'}")
                        .is(201);
                long answered = System.nanoTime();
                millis.add(TimeUnit.NANOSECONDS.toMillis(
                        receiver.awaitCalls(i + 1).get(i).nanoTime() - answered));
            }
            Collections.sort(millis);
            long longest = millis.get(BOOKINGS - 1);
            Results.compare(
                    "To a webhook's receiver: median, longest",
                    millis.get(BOOKINGS / 2) + ", " + longest + " ms",
                    "2 s",
                    longest / 2000.0,
                    "≤",
                    1);
        }
    }
}
