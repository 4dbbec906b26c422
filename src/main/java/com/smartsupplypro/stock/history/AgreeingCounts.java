package com.smartsupplypro.stock.history;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The counts that have found what the books say. They are facts, but no entries. */
@Component
@RequiredArgsConstructor
class AgreeingCounts {
    private static final Sorting SORTING = new Sorting(Map.of("timestamp", "occurred_at"), "timestamp,desc", "id");

    private final JdbcClient jdbc;

    record AgreeingCount(
            String id,
            Instant timestamp,
            Quantity counted,

            @Schema(description = "Whether it is of one location or lot")
            boolean partial,

            String createdBy,
            @Nullable String reference,
            @Nullable String note) {}

    Page<AgreeingCount> of(long itemId, Paging paging) {
        return new Select(jdbc, "id, occurred_at, counted_milli, of_part, created_by, reference, note", "matched_count")
                .where("item_id = ?", itemId)
                .page(
                        paging,
                        SORTING,
                        (row, n) -> new AgreeingCount(
                                Ids.ENTRY.format(row.getLong(1)),
                                Columns.instant(row, 2),
                                Columns.quantity(row, 3),
                                row.getBoolean(4),
                                row.getString(5),
                                row.getString(6),
                                row.getString(7)));
    }
}
