package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.events.Feed;
import com.smartsupplypro.storage.StoreHealth;
import com.smartsupplypro.storage.h2.H2File;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.List;
import java.util.Objects;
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
    private final WebhookStore store;
    private final Rounds rounds;
    private final Courier courier;
    private final Feed feed;
    private final StoreHealth health;
    private final H2File file;
    private final BusinessCalendar calendar;
    private final String name = UUID.randomUUID().toString();
    private final Set<Long> busy = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool(daemons());
    private volatile boolean started;

    @Scheduled(initialDelay = 1000, fixedDelay = 300)
    void wake() {
        health.inBackground("Webhooks could not be read", () -> {
            if (!started) {
                // A restart is often the cure.
                rounds.endPauses();
                started = true;
            }
            List<Webhook> due = store.all().stream()
                    .filter(webhook -> webhook.isDue(calendar.now()))
                    .toList();
            long head = due.isEmpty() ? 0 : feed.head();
            for (Webhook webhook : due) {
                if (Objects.requireNonNullElse(webhook.deliveredThrough(), 0L) < head && busy.add(webhook.key())) {
                    threads.execute(() -> sendAll(webhook.key()));
                }
            }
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
                Optional<Rounds.Parcel> next = rounds.next(key, name);
                while (next.isPresent() && !threads.isShutdown()) {
                    file.syncWhatWasRead();
                    next = rounds.after(
                            next.get(),
                            courier.post(next.get().webhook(), next.get().event()),
                            name);
                }
                next.ifPresent(unsent -> rounds.release(key, name));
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
