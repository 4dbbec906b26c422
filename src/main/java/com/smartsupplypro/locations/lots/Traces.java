package com.smartsupplypro.locations.lots;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Every entry and transfer that has moved some of a lot. */
@Component
@RequiredArgsConstructor
class Traces {
    private static final String FROM = """
    (select step_id, occurred_at, sum(change_milli) as change_milli,
    greatest(sum(greatest(change_milli, 0)), -sum(least(change_milli, 0))) as moved_milli,
    min(case when change_milli < 0 then location_id end) as from_id, min(case when change_milli > 0 then location_id end) as to_id
    from allocation where lot_id = ? and change_milli <> 0 and step_id > 0 group by step_id, occurred_at) a
    left join stock_entry e on e.id = a.step_id left join reversed_entry r on r.entry_id = a.step_id
    left join stock_transfer t on t.id = a.step_id left join matched_count c on c.id = a.step_id
    left join location f on f.id = a.from_id left join location o on o.id = a.to_id""";
    private static final String COLUMNS = """
    a.*, e.id as entry_id, t.id as transfer_id, e.reason, e.reference, e.reversal_of, r.reversal_id, f.path as from_path,
    o.path as to_path, coalesce(e.note, t.note) as note, coalesce(e.created_by, t.created_by, c.created_by) as created_by""";
    private static final Sorting SORTING = new Sorting(
            Map.of("timestamp", "a.occurred_at", "reference", "coalesce(e.reference, '')"), "timestamp", "a.step_id");

    private final JdbcClient jdbc;

    record TraceRow(
            String id,

            @Schema(description = "Null for a transfer, and for a count that found only other serial numbers") @Nullable
            String entryId,

            @Nullable String transferId,
            Instant timestamp,

            @Schema(description = "The entry's; null for a transfer") @Nullable
            String reason,

            @Schema(description = "Of this lot alone; 0 for a transfer")
            Quantity change,

            @Schema(description = "How much of the lot moved")
            Quantity quantity,

            @Nullable String fromLocationId,
            @Nullable String fromLocationPath,
            @Nullable String toLocationId,
            @Nullable String toLocationPath,
            @Nullable String reference,
            @Nullable String note,
            @Nullable String reversalOf,
            @Nullable String reversedBy,
            String createdBy) {}

    Page<TraceRow> of(long lotId, Paging paging) {
        return new Select(jdbc, COLUMNS, FROM, lotId).page(paging, SORTING, Traces::toRow);
    }

    private static TraceRow toRow(ResultSet row, int number) throws SQLException {
        String transferId = Ids.TRANSFER.formatIfAny(row.getObject("transfer_id", Long.class));
        return new TraceRow(
                transferId == null ? Ids.ENTRY.format(row.getLong("step_id")) : transferId,
                Ids.ENTRY.formatIfAny(row.getObject("entry_id", Long.class)),
                transferId,
                Columns.instant(row, "occurred_at"),
                transferId == null ? Objects.requireNonNullElse(row.getString("reason"), "STOCK_COUNT") : null,
                Columns.quantity(row, "change_milli"),
                Columns.quantity(row, "moved_milli"),
                Ids.LOCATION.formatIfAny(row.getObject("from_id", Long.class)),
                row.getString("from_path"),
                Ids.LOCATION.formatIfAny(row.getObject("to_id", Long.class)),
                row.getString("to_path"),
                row.getString("reference"),
                row.getString("note"),
                Ids.ENTRY.formatIfAny(row.getObject("reversal_of", Long.class)),
                Ids.ENTRY.formatIfAny(row.getObject("reversal_id", Long.class)),
                row.getString("created_by"));
    }
}
