package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.error.CorrelationId;
import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Event;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.SameId;
import com.smartsupplypro.web.RequestThreads;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
@RequiredArgsConstructor
@Publishes({WebhookService.CREATED, "webhook.updated", "webhook.deleted"})
class WebhookService {
    static final String CREATED = "webhook.created";

    private final WebhookRepository webhooks;
    private final WebhookValidator validator;
    private final WebhookMapper mapper;
    private final DeliveryLog deliveries;
    private final WebhookClient client;
    private final RequestThreads threads;
    private final Events events;
    private final BusinessCalendar calendar;

    List<WebhookResponse> list() {
        return webhooks.findAllByOrderById().stream().map(mapper::toResponse).toList();
    }

    WebhookResponse get(String id) {
        return mapper.toResponse(validator.existing(id));
    }

    Page<Delivery> deliveries(String id, Paging paging) {
        return deliveries.page(validator.existing(id).getId(), paging);
    }

    /** Before the transaction, since it asks the name service. One whose host is no longer allowed can still be switched off. */
    void checkAddress(@Nullable String id, WebhookRequest request) {
        if (id == null
                || !Boolean.FALSE.equals(request.enabled())
                || !request.url().equals(validator.existing(id).getUrl())) {
            validator.checkAddress(request.url());
        }
    }

    @Transactional
    WebhookResponse create(@Valid WebhookRequest request, String createdBy) {
        validator.checkRoom();
        Webhook webhook = webhooks.save(new Webhook(request, createdBy, calendar.now()));
        publish(CREATED, webhook, null, mapper.toRequest(webhook));
        return mapper.toResponse(webhook).withSecret(webhook.getSecret());
    }

    @Transactional
    WebhookResponse update(String id, @Valid WebhookRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        Webhook webhook = validator.lockExisting(id);
        expected.check(webhook.getVersion(), request.version(), Webhook.class);
        WebhookRequest wanted = named.without("id", "version").overlay(request, mapper.toRequest(webhook));
        if (!wanted.equals(mapper.toRequest(webhook))) {
            change(webhook, () -> webhook.describe(wanted));
        }
        return mapper.toResponse(webhook);
    }

    @Transactional
    WebhookResponse renewSecret(String id, ExpectedVersion expected) {
        Webhook webhook = validator.lockExisting(id);
        expected.check(webhook.getVersion());
        webhook.renewSecret(calendar.now());
        webhooks.flush();
        events.changed(
                "webhook.updated", id, webhook.endpoint().origin(), new Changes().withAlways("secret", "***", "***"));
        return mapper.toResponse(webhook).withSecret(webhook.getSecret());
    }

    @Transactional
    void delete(String id, ExpectedVersion expected) {
        Webhook webhook = validator.lockExisting(id);
        expected.check(webhook.getVersion());
        deliveries.delete(webhook.getId());
        webhooks.delete(webhook);
        publish("webhook.deleted", webhook, mapper.toRequest(webhook), null);
    }

    @Transactional
    void giveUp(Webhook locked) {
        change(locked, locked::disable);
    }

    /** Outside a transaction, since the receiver may be slow. */
    Delivery ping(String id, String actor) {
        Webhook webhook = validator.existing(id);
        Event ping = new Event(
                "ping_" + UUID.randomUUID(), "ping", calendar.now(), actor, CorrelationId.current(), id, "{}");
        List<Delivery> attempt = new ArrayList<>(1);
        threads.aside(() -> attempt.add(client.post(webhook, ping).delivery()));
        return attempt.get(0);
    }

    /** A receiver that answers again need not wait for the pause to end. */
    @Transactional
    Delivery record(String id, Delivery ping) {
        Webhook webhook = validator.lockExisting(id);
        deliveries.add(webhook.getId(), ping);
        if (ping.success()) {
            webhook.endPause();
        }
        return ping;
    }

    private void change(Webhook webhook, Runnable change) {
        WebhookRequest before = mapper.toRequest(webhook);
        change.run();
        webhooks.flush();
        publish("webhook.updated", webhook, before, mapper.toRequest(webhook));
    }

    private void publish(
            String type, Webhook webhook, @Nullable WebhookRequest before, @Nullable WebhookRequest after) {
        Changes changes = Changes.between(before, after);
        if (before == null || after == null || !before.url().equals(after.url())) {
            changes.withAlways("url", originIn(before), originIn(after));
        }
        events.changed(type, webhook.publicId(), webhook.endpoint().origin(), changes);
    }

    private static @Nullable String originIn(@Nullable WebhookRequest request) {
        return request == null ? null : Endpoint.of(request.url()).orElseThrow().origin();
    }
}
