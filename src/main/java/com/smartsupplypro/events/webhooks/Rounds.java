package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.events.Event;
import com.smartsupplypro.events.EventTypes;
import com.smartsupplypro.events.Feed;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What is stored between a webhook's calls. Each step is a short transaction, and a lease keeps other nodes out meanwhile. */
@Slf4j
@Service
@Transactional
@RequiredArgsConstructor
class Rounds {
    /** Longer than a call, and short enough for another node to take over soon after a crash. */
    private static final Duration LEASE = Courier.LONGEST_CALL.plusSeconds(5);

    private final WebhookStore store;
    private final WebhookService webhooks;
    private final Feed feed;
    private final EventTypes types;
    private final BusinessCalendar calendar;

    record Parcel(Webhook webhook, Event event) {}

    /** The next event, if it is due and this sender's turn. Otherwise the sender must stop. */
    Optional<Parcel> next(long key, String sender) {
        Instant now = calendar.now();
        Optional<Parcel> parcel = store.lock(key)
                .filter(webhook -> webhook.isDue(now) && store.lease(key, sender, now, now.plus(LEASE)))
                .flatMap(this::nextOf);
        if (parcel.isEmpty()) {
            store.release(key, sender);
        }
        return parcel;
    }

    Optional<Parcel> after(Parcel sent, Delivery delivery, String sender) {
        long key = sent.webhook().key();
        store.lock(key).ifPresent(webhook -> {
            store.add(key, delivery);
            if (delivery.success()) {
                store.advance(key, Event.placeOf(sent.event().id()));
                store.note(key, Trouble.NONE);
            } else if (webhook.version() == sent.webhook().version()) {
                noteFailure(webhook, delivery);
            }
        });
        return next(key, sender);
    }

    void release(long key, String sender) {
        store.release(key, sender);
    }

    void endPauses() {
        store.endPause(null);
    }

    private void noteFailure(Webhook webhook, Delivery delivery) {
        Instant now = calendar.now();
        store.note(webhook.key(), webhook.trouble().afterFailure(now));
        if (webhook.trouble().isHopeless(now)) {
            log.error("Webhook {} has failed for three days, and is disabled", webhook.id());
            webhooks.giveUp(webhook);
        } else if (webhook.trouble().failures() == 0) {
            log.warn(
                    "Webhook {} could not deliver {} ({}), and keeps trying",
                    webhook.id(),
                    delivery.eventId(),
                    delivery.outcome());
        }
    }

    private Optional<Parcel> nextOf(Webhook webhook) {
        return cursorOf(webhook).flatMap(cursor -> {
            Feed.Stretch stretch = feed.after(cursor, types.matching(webhook.types()), null, 1);
            if (stretch.events().isEmpty()) {
                store.advance(webhook.key(), stretch.next());
            }
            return stretch.events().stream().findFirst().map(event -> new Parcel(webhook, event));
        });
    }

    private Optional<Long> cursorOf(Webhook webhook) {
        return Optional.ofNullable(webhook.deliveredThrough())
                .or(() -> feed.after(0, Set.of(WebhookService.CREATED), webhook.id(), 1).events().stream()
                        .findFirst()
                        .map(creation -> Event.placeOf(creation.id())));
    }
}
