package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.events.Changes;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.RecordType;
import com.smartsupplypro.validation.SameId;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
@Publishes({WebhookService.CREATED, "webhook.updated", "webhook.deleted"})
class WebhookService {
    static final String CREATED = "webhook.created";

    private final WebhookStore store;
    private final WebhookValidator validator;
    private final Events events;
    private final BusinessCalendar calendar;

    WebhookResponse create(WebhookRequest request, String createdBy) {
        validator.checkRoom();
        Webhook webhook = store.get(store.insert(request, Signatures.newSecret(), createdBy, calendar.now()));
        publish(CREATED, null, webhook);
        return webhook.toResponse().withSecret(webhook.secret());
    }

    /** A change may be the cure, so its failures are forgotten. */
    WebhookResponse update(String id, WebhookRequest request, NamedFields named, ExpectedVersion expected) {
        SameId.check(id, request.id());
        Webhook stored = lock(id);
        expected.check(stored.version(), request.version(), Webhook.class);
        WebhookRequest wanted = named.without("id", "version").overlay(request, stored.toRequest());
        if (!wanted.equals(stored.toRequest())) {
            store.note(stored.key(), Trouble.NONE);
            change(stored, wanted);
        }
        return store.get(id).toResponse();
    }

    void delete(String id, ExpectedVersion expected) {
        Webhook stored = lock(id);
        expected.check(stored.version());
        store.delete(stored.key());
        publish("webhook.deleted", stored, null);
    }

    /** It keeps its cursor, and goes on from there when it is enabled again. */
    void giveUp(Webhook locked) {
        change(locked, RecordType.with(locked.toRequest(), "enabled", false));
    }

    /** A receiver that answers again need not wait for the pause to end. */
    Delivery record(String id, Delivery ping) {
        long key = lock(id).key();
        store.add(key, ping);
        if (ping.success()) {
            store.endPause(key);
        }
        return ping;
    }

    private void change(Webhook stored, WebhookRequest wanted) {
        store.update(stored.key(), wanted);
        publish("webhook.updated", stored, store.get(stored.id()));
    }

    private Webhook lock(String id) {
        return store.lock(Ids.WEBHOOK.parse(id)).orElseThrow(() -> Ids.WEBHOOK.notFound(id));
    }

    private void publish(String type, @Nullable Webhook before, @Nullable Webhook after) {
        Changes changes =
                Changes.between(before == null ? null : before.toRequest(), after == null ? null : after.toRequest());
        if (before == null || after == null || !before.url().equals(after.url())) {
            changes.withHidden(
                    "url",
                    before == null ? null : before.endpoint().origin(),
                    after == null ? null : after.endpoint().origin());
        }
        Webhook webhook = Objects.requireNonNullElse(after, before);
        events.changed(type, webhook.id(), webhook.endpoint().origin(), changes);
    }
}
