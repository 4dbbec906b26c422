package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.VersionedEntity;
import jakarta.persistence.Entity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Its version counts what an administrator can change, and not the progress of its deliveries. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Webhook extends VersionedEntity {
    private String url;
    private String types;
    private boolean enabled;
    private String secret;

    /** It signs beside the new one until then. */
    private @Nullable String formerSecret;

    private @Nullable Instant formerSecretUntil;

    private String createdBy;
    private Instant createdAt;

    /** Its cursor in the feed. */
    @OptimisticLock(excluded = true)
    private @Nullable Long deliveredThrough;

    @OptimisticLock(excluded = true)
    private Trouble trouble = Trouble.NONE;

    @OptimisticLock(excluded = true)
    private @Nullable String sender;

    @OptimisticLock(excluded = true)
    private @Nullable Instant senderUntil;

    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    Webhook(WebhookRequest details, String createdBy, Instant now) {
        this.createdBy = createdBy;
        createdAt = now;
        secret = Signatures.newSecret();
        describe(details);
    }

    /** A change may be the cure, so its failures are forgotten. */
    void describe(WebhookRequest details) {
        url = details.url();
        types = String.join(";", Objects.requireNonNull(details.types()));
        enabled = Objects.requireNonNull(details.enabled());
        note(Trouble.NONE);
    }

    void renewSecret(Instant now) {
        formerSecret = secret;
        formerSecretUntil = now.plus(Duration.ofDays(1));
        secret = Signatures.newSecret();
    }

    List<String> secretsAt(Instant now) {
        return formerSecret != null && now.isBefore(formerSecretUntil)
                ? List.of(secret, formerSecret)
                : List.of(secret);
    }

    /** It keeps its cursor, and goes on from there when it is enabled again. */
    void disable() {
        enabled = false;
    }

    void advanceTo(long place) {
        deliveredThrough = Math.max(place, Objects.requireNonNullElse(deliveredThrough, 0L));
    }

    void note(Trouble latest) {
        trouble = latest;
    }

    void endPause() {
        trouble = new Trouble(trouble.failures(), trouble.since(), null);
    }

    /** Makes this its only sender until then, unless another one's time has not run out. */
    boolean leaseTo(String candidate, Instant now, Instant until) {
        boolean free = sender == null
                || sender.equals(candidate)
                || Objects.requireNonNull(senderUntil).isBefore(now);
        if (free) {
            sender = candidate;
            senderUntil = until;
        }
        return free;
    }

    void releaseFrom(String holder) {
        sender = holder.equals(sender) ? null : sender;
    }

    public List<String> getTypes() {
        return List.of(StringUtils.tokenizeToStringArray(types, ";"));
    }

    String publicId() {
        return Ids.WEBHOOK.format(getId());
    }

    Endpoint endpoint() {
        return Endpoint.of(url).orElseThrow();
    }

    boolean isDue(Instant now) {
        return enabled && trouble.allowsAttempt(now);
    }
}
