package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.events.Event;
import com.smartsupplypro.events.EventTypes;
import com.smartsupplypro.events.Feed;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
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
class DeliveryService {
    /** Longer than a call, and short enough for another node to take over soon after a crash. */
    private static final Duration LEASE = WebhookClient.LONGEST_CALL.plusSeconds(5);

    private static final int GONE = 410;

    private final WebhookRepository webhooks;
    private final DeliveryLog deliveries;
    private final WebhookService service;
    private final Feed feed;
    private final EventTypes types;
    private final BusinessCalendar calendar;

    record Parcel(Webhook webhook, Event event) {}
    /** The webhooks that are due, and whose cursor is behind the feed. */
    @Transactional(readOnly = true)
    List<Long> behind() {
        List<Webhook> due = webhooks.findAllByOrderById().stream()
                .filter(webhook -> webhook.isDue(calendar.now()))
                .toList();
        long head = due.isEmpty() ? 0 : feed.head();
        return due.stream()
                .filter(webhook -> Objects.requireNonNullElse(webhook.getDeliveredThrough(), 0L) < head)
                .map(Webhook::getId)
                .toList();
    }

    /** The next event, if it is due and this sender's turn. Otherwise the sender must stop. */
    Optional<Parcel> next(long key, String sender) {
        return webhooks.findLockedById(key).flatMap(webhook -> next(webhook, sender));
    }

    Optional<Parcel> after(Parcel sent, WebhookClient.Attempt attempt, String sender) {
        Delivery delivery = attempt.delivery();
        return webhooks.findLockedById(sent.webhook().getId()).flatMap(webhook -> {
            deliveries.add(webhook.getId(), delivery);
            if (delivery.success()) {
                webhook.advanceTo(Event.placeOf(sent.event().id()));
                webhook.note(Trouble.NONE);
            } else if (webhook.getVersion() == sent.webhook().getVersion()) {
                noteFailure(webhook, delivery, attempt.retryAfter());
            }
            return next(webhook, sender);
        });
    }

    void release(long key, String sender) {
        webhooks.findLockedById(key).ifPresent(webhook -> webhook.releaseFrom(sender));
    }

    void endPauses() {
        webhooks.findLockedByTroublePausedUntilNotNullOrderById().forEach(Webhook::endPause);
    }

    private Optional<Parcel> next(Webhook webhook, String sender) {
        Instant now = calendar.now();
        Optional<Parcel> parcel = webhook.isDue(now) && webhook.leaseTo(sender, now, now.plus(LEASE))
                ? nextOf(webhook)
                : Optional.empty();
        if (parcel.isEmpty()) {
            webhook.releaseFrom(sender);
        }
        return parcel;
    }

    private void noteFailure(Webhook webhook, Delivery delivery, Duration retryAfter) {
        Instant now = calendar.now();
        Trouble before = webhook.getTrouble();
        webhook.note(before.afterFailure(now, retryAfter));
        if (Objects.equals(delivery.status(), GONE)) {
            log.warn("Webhook {} was answered with 410, and is disabled", webhook.publicId());
            service.giveUp(webhook);
        } else if (before.isHopeless(now)) {
            log.error("Webhook {} has failed for three days, and is disabled", webhook.publicId());
            service.giveUp(webhook);
        } else if (before.failures() == 0) {
            log.warn(
                    "Webhook {} could not deliver {} ({}), and keeps trying",
                    webhook.publicId(),
                    delivery.eventId(),
                    delivery.outcome());
        }
    }

    private Optional<Parcel> nextOf(Webhook webhook) {
        return cursorOf(webhook).flatMap(cursor -> {
            Feed.Stretch stretch = feed.after(cursor, types.matching(webhook.getTypes()), null, 1);
            if (stretch.events().isEmpty()) {
                webhook.advanceTo(stretch.next());
            }
            return stretch.events().stream().findFirst().map(event -> new Parcel(webhook, event));
        });
    }

    private Optional<Long> cursorOf(Webhook webhook) {
        return Optional.ofNullable(webhook.getDeliveredThrough())
                .or(() -> feed.after(0, Set.of(WebhookService.CREATED), webhook.publicId(), 1).events().stream()
                        .findFirst()
                        .map(creation -> Event.placeOf(creation.id())));
    }
}
