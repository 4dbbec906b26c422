package com.smartsupplypro.ledger;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.events.Events;
import com.smartsupplypro.events.Publishes;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.Facts;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.Flow;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.time.BusinessCalendar;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** The only code that writes revaluations, and it only inserts. */
@Repository
@RequiredArgsConstructor
@Publishes(value = "stock.revalued", data = RevaluationLog.Revalued.class)
class RevaluationLog {

    private static final int ITEMS_NAMED = 1000;

    private final JdbcTemplate batches;
    private final Vendor vendor;
    private final JsonMapper json;
    private final Events events;
    private final BusinessCalendar calendar;

    @Schema(name = "StockRevalued")
    record Revalued(
            @Nullable String note,
            List<String> itemIds,
            int changeCount,
            long entriesRevalued,

            @Schema(description = "The earliest time whose figures have moved") @Nullable
            Instant since) {}

    record Change(
            long itemId,
            @Nullable Long entryId,
            @Nullable Long transferId,
            @Nullable Facts before,
            Facts after) {

        static Change of(long itemId, @Nullable Entry stored, Entry result) {
            boolean isEntry = stored != null || !result.isMatchedCount();
            return new Change(
                    itemId,
                    isEntry ? result.id() : null,
                    null,
                    stored == null ? null : Facts.of(stored),
                    Facts.of(result));
        }
    }

    long add(@Nullable String note, Instant now, List<Change> changes, Outcome outcome) {
        long id = vendor.nextValues(batches, "revaluation_seq", 1).get(0);
        Map<Reason, Flow> effect = outcome.differences().byReason();
        batches.update(
                """
                insert into revaluation (id, note, created_by, created_at, change_count, entries_revalued,
                    purchases_cost, returns_in_cost, cogs_cost, write_off_cost, made_cost, used_cost, late_on, since) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                Columns.row(
                        id,
                        note,
                        CurrentUser.email(),
                        now,
                        changes.size(),
                        outcome.entriesRevalued(),
                        SummaryLine.PURCHASES.sumOf(effect).netValue(),
                        SummaryLine.RETURNS_IN.sumOf(effect).netValue(),
                        SummaryLine.COGS.sumOf(effect).netValue(),
                        SummaryLine.WRITE_OFF.sumOf(effect).netValue(),
                        SummaryLine.MADE.sumOf(effect).netValue(),
                        SummaryLine.USED.sumOf(effect).netValue(),
                        Optional.ofNullable(outcome.lateAt())
                                .map(calendar::dayOf)
                                .orElse(null),
                        outcome.differences().since()));
        Batches.write(
                batches,
                "insert into revaluation_reach (revaluation_id, item_id, entries_revalued, value_change) values (?, ?, ?, ?)",
                outcome.reached().entrySet(),
                item -> Columns.row(
                        id,
                        item.getKey(),
                        item.getValue().entriesRevalued(),
                        item.getValue().valueChange()));
        Batches.write(
                batches,
                """
                    insert into revaluation_change (revaluation_id, change_index, item_id, entry_id, transfer_id, facts_before, facts_after)
                    values (?, ?, ?, cast(? as bigint), cast(? as bigint), cast(? as varchar), ?)""",
                IntStream.range(0, changes.size()).boxed().toList(),
                index -> row(id, index, changes.get(index)));
        List<String> itemIds = Stream.concat(changes.stream().map(Change::itemId), outcome.reached().keySet().stream())
                .distinct()
                .limit(ITEMS_NAMED)
                .map(Ids.ITEM::format)
                .toList();
        events.publish(
                "stock.revalued",
                Ids.REVALUATION.format(id),
                new Revalued(
                        note,
                        itemIds,
                        changes.size(),
                        outcome.entriesRevalued(),
                        outcome.differences().since()));
        return id;
    }

    private @Nullable Object[] row(long id, int index, Change change) {
        return Columns.row(
                id,
                index,
                change.itemId(),
                change.entryId(),
                change.transferId(),
                change.before() == null ? null : json.writeValueAsString(change.before()),
                json.writeValueAsString(change.after()));
    }
}
