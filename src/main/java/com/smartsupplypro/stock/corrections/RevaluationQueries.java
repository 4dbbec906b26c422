package com.smartsupplypro.stock.corrections;

import com.smartsupplypro.ledger.model.Facts;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Sorting;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
@RequiredArgsConstructor
public class RevaluationQueries {
    private static final int CHANGES_OF_ONE = 5000;
    private static final int CHANGES_IN_PAGE = 100;
    private static final int REACHED_OF_ONE = 1000;
    private static final Sorting SORTING = new Sorting(
            Map.of("createdAt", "created_at", "createdBy", "lower(created_by)", "entriesRevalued", "entries_revalued"),
            "createdAt,desc",
            "id");

    private final JdbcClient jdbc;
    private final JsonMapper json;

    record RevaluationFilter(
            @Nullable String itemId, @Nullable String entryId) {}

    public RevaluationResponse get(String id) {
        long key = Ids.REVALUATION.parse(id);
        RevaluationResponse found = revaluations()
                .where("id = ?", key)
                .one(RevaluationQueries::toResponse)
                .orElseThrow(() -> Ids.REVALUATION.notFound(id));
        fill(List.of(found), changes().where("c.revaluation_id = ? and c.change_index < ?", key, CHANGES_OF_ONE), "");
        fillReached(found, REACHED_OF_ONE);
        return found;
    }

    Page<RevaluationResponse> search(RevaluationFilter filter, Paging paging) {
        Long item = Ids.ITEM.parseFilter(filter.itemId());
        Long entry = Ids.ENTRY.parseFilter(filter.entryId());
        Page<RevaluationResponse> page = revaluations()
                .where(
                        "id in (select revaluation_id from revaluation_change where item_id = ? union select revaluation_id from revaluation_reach where item_id = ?)",
                        item,
                        item)
                .where("id in (select revaluation_id from revaluation_change where entry_id = ?)", entry)
                .page(paging, SORTING, RevaluationQueries::toResponse);
        List<RevaluationResponse> small = page.content().stream()
                .filter(each -> each.changeCount() <= CHANGES_IN_PAGE)
                .toList();
        fill(
                small,
                changes()
                        .among(
                                "c.revaluation_id",
                                small.stream().map(RevaluationQueries::keyOf).toList()),
                "");
        page.content().stream()
                .filter(each -> each.changeCount() > CHANGES_IN_PAGE)
                .forEach(large -> fill(
                        List.of(large),
                        changes()
                                .where("c.revaluation_id = ?", keyOf(large))
                                .where("c.item_id = ?", item)
                                .where("c.entry_id = ?", entry),
                        " limit " + CHANGES_IN_PAGE));
        page.content().forEach(each -> fillReached(each, CHANGES_IN_PAGE));
        return page;
    }

    private void fillReached(RevaluationResponse revaluation, int most) {
        if (revaluation.reachedCount() > 0) {
            revaluation
                    .reached()
                    .addAll(new Select(
                                    jdbc,
                                    "r.item_id, i.name, r.entries_revalued, r.value_change",
                                    "revaluation_reach r left join item i on i.id = r.item_id")
                            .where("r.revaluation_id = ?", keyOf(revaluation))
                            .list(
                                    "order by r.revaluation_id, r.item_id limit " + most,
                                    (row, n) -> new RevaluationResponse.ReachedItem(
                                            Ids.ITEM.format(row.getLong(1)),
                                            row.getString(2),
                                            row.getLong(3),
                                            row.getBigDecimal(4))));
        }
    }

    private Select revaluations() {
        return new Select(
                jdbc,
                "v.*, (select count(*) from revaluation_reach r where r.revaluation_id = v.id) as reached",
                "revaluation v");
    }

    private Select changes() {
        return new Select(jdbc, "c.*, i.name, i.unit", "revaluation_change c left join item i on i.id = c.item_id");
    }

    private void fill(List<RevaluationResponse> revaluations, Select changes, String limit) {
        Map<Long, RevaluationResponse> byId =
                revaluations.stream().collect(Collectors.toMap(RevaluationQueries::keyOf, each -> each));
        changes.list(
                        "order by c.revaluation_id, c.change_index" + limit,
                        (row, n) -> Map.entry(row.getLong("revaluation_id"), toChange(row)))
                .forEach(change -> Objects.requireNonNull(byId.get(change.getKey()))
                        .changes()
                        .add(change.getValue()));
    }

    private RevaluationResponse.FactChange toChange(ResultSet row) throws SQLException {
        String before = row.getString("facts_before");
        return new RevaluationResponse.FactChange(
                Ids.ITEM.format(row.getLong("item_id")),
                row.getString("name"),
                row.getString("unit"),
                Ids.ENTRY.formatIfAny(row.getObject("entry_id", Long.class)),
                Ids.TRANSFER.formatIfAny(row.getObject("transfer_id", Long.class)),
                before == null ? null : json.readValue(before, Facts.class),
                json.readValue(row.getString("facts_after"), Facts.class));
    }

    private static long keyOf(RevaluationResponse revaluation) {
        return Ids.REVALUATION.parse(revaluation.id());
    }

    private static RevaluationResponse toResponse(ResultSet row, int number) throws SQLException {
        return new RevaluationResponse(
                Ids.REVALUATION.format(row.getLong("id")),
                row.getString("note"),
                row.getString("created_by"),
                Columns.instant(row, "created_at"),
                new ArrayList<>(),
                row.getInt("change_count"),
                row.getLong("entries_revalued"),
                RevaluationResponse.Effect.of(
                        row.getBigDecimal("purchases_cost"),
                        row.getBigDecimal("returns_in_cost"),
                        row.getBigDecimal("cogs_cost"),
                        row.getBigDecimal("write_off_cost"),
                        row.getBigDecimal("made_cost"),
                        row.getBigDecimal("used_cost")),
                new ArrayList<>(),
                row.getInt("reached"),
                row.getObject("late_on", LocalDate.class));
    }
}
