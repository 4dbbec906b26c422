package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import com.smartsupplypro.storage.Vendor;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.StringUtils;

@Repository
@RequiredArgsConstructor
class WebhookStore {
    private static final int DELIVERIES_KEPT = 1000;
    private static final Sorting NEWEST_FIRST =
            new Sorting(Map.of("timestamp", "attempt_index"), "timestamp,desc", "webhook_id");

    private final JdbcClient jdbc;
    private final JdbcTemplate writes;
    private final Vendor vendor;

    List<Webhook> all() {
        return webhooks().list("order by id", WebhookStore::toWebhook);
    }

    Webhook get(String id) {
        return webhooks()
                .where("id = ?", Ids.WEBHOOK.parse(id))
                .one(WebhookStore::toWebhook)
                .orElseThrow(() -> Ids.WEBHOOK.notFound(id));
    }

    Optional<Webhook> lock(long key) {
        return webhooks().where("id = ?", key).list(vendor.rowLock(), WebhookStore::toWebhook).stream()
                .findFirst();
    }

    String insert(WebhookRequest request, String secret, String createdBy, Instant now) {
        long key = vendor.nextValues(writes, "webhook_seq", 1).get(0);
        writes.update(
                "insert into webhook (id, version, url, types, enabled, secret, created_by, created_at) values (?, 0, ?, ?, ?, ?, ?, ?)",
                Columns.row(key, request.url(), typesOf(request), request.enabled(), secret, createdBy, now));
        return Ids.WEBHOOK.format(key);
    }

    void update(long key, WebhookRequest request) {
        writes.update(
                "update webhook set url = ?, types = ?, enabled = ?, version = version + 1 where id = ?",
                request.url(),
                typesOf(request),
                request.enabled(),
                key);
    }

    void delete(long key) {
        writes.update("delete from webhook_delivery where webhook_id = ?", key);
        writes.update("delete from webhook where id = ?", key);
    }

    void advance(long key, long place) {
        writes.update(
                "update webhook set delivered_through = greatest(coalesce(delivered_through, 0), ?) where id = ?",
                place,
                key);
    }

    void note(long key, Trouble trouble) {
        writes.update(
                "update webhook set failures = ?, failing_since = ?, paused_until = ? where id = ?",
                Columns.row(trouble.failures(), trouble.since(), trouble.pausedUntil(), key));
    }

    /** Of one webhook, or of all. */
    void endPause(@Nullable Long key) {
        writes.update(
                "update webhook set paused_until = null where paused_until is not null and id = coalesce(cast(? as bigint), id)",
                key);
    }

    /** Makes this its only sender until then, unless another one's time has not run out. */
    boolean lease(long key, String sender, Instant now, Instant until) {
        return writes.update(
                        "update webhook set sender = ?, sender_until = ? where id = ? and (sender is null or sender = ? or sender_until < ?)",
                        Columns.row(sender, until, key, sender, now))
                > 0;
    }

    void release(long key, String sender) {
        writes.update("update webhook set sender = null where id = ? and sender = ?", key, sender);
    }

    /** The webhook must be locked. */
    void add(long key, Delivery delivery) {
        long index = jdbc.sql(
                                "select attempt_index from webhook_delivery where webhook_id = ? order by webhook_id desc, attempt_index desc limit 1")
                        .param(key)
                        .query(Long.class)
                        .optional()
                        .orElse(0L)
                + 1;
        writes.update(
                """
            insert into webhook_delivery (webhook_id, attempt_index, event_id, type, attempted_at, duration_millis, outcome, status)
            values (?, ?, ?, ?, ?, ?, ?, ?)""",
                Columns.row(
                        key,
                        index,
                        delivery.eventId(),
                        delivery.type(),
                        delivery.timestamp(),
                        delivery.durationMillis(),
                        delivery.outcome(),
                        delivery.status()));
        writes.update(
                "delete from webhook_delivery where webhook_id = ? and attempt_index = ?",
                key,
                index - DELIVERIES_KEPT);
    }

    Page<Delivery> deliveries(String id, Paging paging) {
        return new Select(jdbc, "*", "webhook_delivery")
                .where("webhook_id = ?", get(id).key())
                .page(
                        paging,
                        NEWEST_FIRST,
                        (row, n) -> new Delivery(
                                row.getString("event_id"),
                                row.getString("type"),
                                Columns.instant(row, "attempted_at"),
                                row.getLong("duration_millis"),
                                Delivery.Outcome.valueOf(row.getString("outcome")),
                                row.getObject("status", Integer.class)));
    }

    private Select webhooks() {
        return new Select(jdbc, "*", "webhook");
    }

    private static String typesOf(WebhookRequest request) {
        return String.join(";", Objects.requireNonNull(request.types()));
    }

    private static Webhook toWebhook(ResultSet row, int number) throws SQLException {
        return new Webhook(
                row.getLong("id"),
                row.getLong("version"),
                row.getString("url"),
                List.of(StringUtils.tokenizeToStringArray(row.getString("types"), ";")),
                row.getBoolean("enabled"),
                row.getString("secret"),
                row.getString("created_by"),
                Columns.instant(row, "created_at"),
                row.getObject("delivered_through", Long.class),
                new Trouble(
                        row.getInt("failures"),
                        Columns.instantIfAny(row, "failing_since"),
                        Columns.instantIfAny(row, "paused_until")));
    }
}
