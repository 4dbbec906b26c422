package com.smartsupplypro.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;

/** One transaction's events. They share rows of the inbox, so a booking adds one statement and an import a few hundred. */
@RequiredArgsConstructor
final class Outbox implements Runnable {
    private static final int EVENTS_IN_ROW = 500;

    private final Inbox inbox;
    private final List<Published> waiting = new ArrayList<>();
    private final Map<Class<?>, Runnable> collectors = new HashMap<>();
    private final List<Runnable> summaries = new ArrayList<>();

    void add(Published event) {
        waiting.add(event);
        if (waiting.size() == EVENTS_IN_ROW) {
            store();
        }
    }

    <T extends Runnable> T collector(Class<T> type, Supplier<T> first) {
        return type.cast(collectors.computeIfAbsent(type, absent -> {
            T collector = first.get();
            summaries.add(new DelegatingSecurityContextRunnable(collector));
            return collector;
        }));
    }

    @Override
    public void run() {
        summaries.forEach(Runnable::run);
        store();
    }

    private void store() {
        if (!waiting.isEmpty()) {
            inbox.add(waiting);
            waiting.clear();
        }
    }
}
