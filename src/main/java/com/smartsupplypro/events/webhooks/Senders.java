package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.h2.H2File;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Gives each webhook that has events waiting a thread of its own, so that no receiver delays another. */
@Component
@RequiredArgsConstructor
class Senders implements DisposableBean {

    private final DeliveryService deliveries;
    private final WebhookClient client;

    private final StoreHealth health;
    private final H2File file;

    private final String name = UUID.randomUUID().toString();
    private final Set<Long> busy = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(daemons());
    private volatile boolean started;

    @Scheduled(initialDelay = 1000, fixedDelay = 300)
    void wake() {
        health.inBackground("Webhooks could not be read", () -> {
            if (!started) {
                // A restart is often the cure.
                deliveries.endPauses();
                started = true;
            }
            deliveries.behind().stream().filter(busy::add).forEach(key -> threads.execute(() -> sendAll(key)));
        });
    }

    // An interrupt during a write would close H2's file. A call that outlasts the wait is made again after the start.
    @Override
    public void destroy() throws InterruptedException {
        threads.shutdown();
        threads.awaitTermination(2, TimeUnit.SECONDS);
    }

    private void sendAll(long key) {
        try {
            health.inBackground("A webhook's progress could not be stored", () -> {
                Optional<DeliveryService.Parcel> next = deliveries.next(key, name);
                while (next.isPresent() && !threads.isShutdown()) {
                    file.syncWhatWasRead();
                    next = deliveries.after(
                            next.get(),
                            client.post(next.get().webhook(), next.get().event()),
                            name);
                }
                next.ifPresent(unsent -> deliveries.release(key, name));
            });
        } finally {
            busy.remove(key);
        }
    }

    private static CustomizableThreadFactory daemons() {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("webhook-");
        factory.setDaemon(true);
        return factory;
    }
}
