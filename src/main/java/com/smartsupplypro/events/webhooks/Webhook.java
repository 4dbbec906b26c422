package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.Ids;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code deliveredThrough} is its cursor in the feed. */
record Webhook(
        long key,
        long version,
        String url,
        List<String> types,
        boolean enabled,
        String secret,
        String createdBy,
        Instant createdAt,
        @Nullable Long deliveredThrough,
        Trouble trouble) {
    String id() {
        return Ids.WEBHOOK.format(key);
    }

    Endpoint endpoint() {
        return Endpoint.of(url).orElseThrow();
    }

    boolean isDue(Instant now) {
        return enabled && trouble.allowsAttempt(now);
    }

    WebhookRequest toRequest() {
        return new WebhookRequest(null, null, url, types, enabled);
    }

    WebhookResponse toResponse() {
        return new WebhookResponse(
                id(),
                version,
                url,
                types,
                enabled,
                trouble.failures(),
                trouble.since(),
                enabled ? trouble.pausedUntil() : null,
                createdBy,
                createdAt,
                null);
    }

    @Override
    public String toString() {
        return id();
    }
}
