package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The latest attempts of each webhook. */
@Repository
@RequiredArgsConstructor
class DeliveryLog {
    private static final int DELIVERIES_KEPT = 1000;
    private static final Sorting NEWEST_FIRST =
            new Sorting(Map.of("timestamp", "attempt_index"), "timestamp,desc", "webhook_id");

    private final JdbcClient jdbc;
    private final JdbcTemplate writes;

    void delete(long key) {
        writes.update("delete from webhook_delivery where webhook_id = ?", key);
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

    Page<Delivery> page(long key, Paging paging) {
        return new Select(jdbc, "*", "webhook_delivery")
                .where("webhook_id = ?", key)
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
}
