package com.smartsupplypro.web;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.storage.Select;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/** Remembers the answer to each {@code Idempotency-Key}, in the transaction of the work that it guards. */
@Component
@RequiredArgsConstructor
class IdempotencyKeys {
    static final String HEADER = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;
    private static final Duration LIFETIME = Duration.ofHours(24);

    private final JdbcClient jdbc;
    private final JsonMapper json;

    /** {@code id} stands for the user and the key. */
    record Claim(String id, Fingerprint request) {}

    private record Stored(
            String fingerprint,
            int status,
            @Nullable String location,
            @Nullable String etag,
            @Nullable String body) {}

    static final class AlreadyUsed extends RuntimeException {}

    @Nullable
    Claim claimOf(HttpServletRequest request, String uploadDigest) {
        String key = request.getHeader(HEADER);
        if (key == null) {
            return null;
        }
        if (key.isBlank() || key.length() > LONGEST_KEY) {
            throw InvalidRequestException.inField(HEADER, Message.of("error.idempotency.key.invalid", LONGEST_KEY));
        }
        return new Claim(Digests.sha256(identityOf(request)), Fingerprint.of(request, uploadDigest));
    }

    static String identityOf(HttpServletRequest request) {
        return request.getRemoteUser() + "\n" + request.getHeader(HEADER);
    }

    boolean isUsed(Claim claim) {
        return new Select(jdbc, "id", "idempotency_key")
                .where("id = ? and created_at >= ?", claim.id(), expiry())
                .exists();
    }

    /** The row goes in first, so a twin of this request waits at the primary key until this one has ended. */
    <T> ResponseEntity<T> once(Claim claim, Supplier<ResponseEntity<T>> work) {
        jdbc.sql("delete from idempotency_key where id = ? and created_at < ?")
                .params(claim.id(), expiry())
                .update();
        try {
            jdbc.sql("insert into idempotency_key (id, fingerprint, created_at) values (?, ?, ?)")
                    .params(claim.id(), claim.request().digest(json), Columns.toJdbc(Instant.now()))
                    .update();
        } catch (DuplicateKeyException e) {
            throw new AlreadyUsed();
        }
        ResponseEntity<T> answer = work.get();
        jdbc.sql("update idempotency_key set status = ?, location = ?, etag = ?, body = ? where id = ?")
                .param(answer.getStatusCode().value())
                .param(answer.getHeaders().getFirst(HttpHeaders.LOCATION))
                .param(answer.getHeaders().getETag())
                .param(answer.hasBody() ? json.writeValueAsString(answer.getBody()) : null)
                .param(claim.id())
                .update();
        return answer;
    }

    // The body is the JSON that a T once became, and is only ever written out.
    @SuppressWarnings("unchecked")
    <T> ResponseEntity<T> firstAnswer(Claim claim) {
        Stored stored = jdbc.sql("select fingerprint, status, location, etag, body from idempotency_key where id = ?")
                .param(claim.id())
                .query(Stored.class)
                .single();
        if (!claim.request().matches(stored.fingerprint(), json)) {
            throw new BusinessStateException("error.idempotency.key.reused");
        }
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(stored.status())
                .header("Idempotent-Replayed", "true")
                .eTag(stored.etag());
        if (stored.location() != null) {
            answer.header(HttpHeaders.LOCATION, stored.location());
        }
        return stored.body() == null ? answer.build() : answer.body((T) new RawValue(stored.body()));
    }

    @Scheduled(initialDelay = 1, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    @Transactional
    void removeExpired() {
        // The extra minute spares a key that a repeat has just run into and is about to read.
        jdbc.sql("delete from idempotency_key where created_at < ?")
                .param(expiry().minusMinutes(1))
                .update();
    }

    private static OffsetDateTime expiry() {
        return OffsetDateTime.now(ZoneOffset.UTC).minus(LIFETIME);
    }
}
