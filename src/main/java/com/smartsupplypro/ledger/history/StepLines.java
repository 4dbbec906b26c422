package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.EntryView.Moved;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What stored steps have moved, for the answers that show it. */
@Component
@RequiredArgsConstructor
public class StepLines {
    private final JdbcClient jdbc;

    /** The entries with their stored allocations. */
    public List<EntryView> locate(List<EntryView> entries) {
        Map<Long, List<Moved>> moved =
                of(entries.stream().filter(EntryView::placed).map(EntryView::id).toList());
        return moved.isEmpty()
                ? entries
                : entries.stream()
                        .map(entry -> entry.withStored(moved.get(entry.id())))
                        .toList();
    }

    /** In the order of picking. An entry without a step is absent. */
    public Map<Long, List<Moved>> of(Collection<Long> stepIds) {
        return new Select(
                        jdbc,
                        "a.step_id, a.location_id, l.name, a.change_milli",
                        "allocation a left join lot l on l.id = a.lot_id")
                        .where("a.change_milli <> 0")
                        .listAmong(
                                "a.step_id",
                                stepIds,
                                "order by a.line_index",
                                (row, n) -> Map.entry(
                                        row.getLong(1),
                                        new Moved(row.getLong(2), row.getString(3), Columns.quantity(row, 4))))
                        .stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** How many of these steps, from the first on, one answer has room for. */
    public int fitting(List<Long> stepIds) {
        Map<Long, Integer> sizes = new Select(jdbc, "step_id, count(*)", "allocation")
                .mapAmong("step_id", stepIds, "group by step_id", (row, n) -> row.getInt(2));
        return RowLimit.fitting(
                stepIds.stream().map(id -> sizes.getOrDefault(id, 0)).toList(), RowLimit.MOST);
    }
}
