package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.EntryView.Moved;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Map<Long, List<Moved>> found = new HashMap<>();
        for (List<Long> ids : Chunks.forLookup(stepIds)) {
            new Select(
                            jdbc,
                            "a.step_id, a.location_id, l.name, a.change_milli",
                            "allocation a left join lot l on l.id = a.lot_id")
                    .where("a.step_id = any(?) and a.change_milli <> 0", (Object) ids.toArray(Long[]::new))
                    .list(
                            "order by a.line_index",
                            (row, n) -> Map.entry(
                                    row.getLong(1),
                                    new Moved(row.getLong(2), row.getString(3), Columns.quantity(row, 4))))
                    .forEach(line -> found.computeIfAbsent(line.getKey(), id -> new ArrayList<>())
                            .add(line.getValue()));
        }
        return found;
    }

    /** How many of these steps, from the first on, one answer has room for. The first always fits. */
    public int fitting(List<Long> stepIds) {
        Map<Long, Long> sizes = new HashMap<>();
        for (List<Long> ids : Chunks.forLookup(stepIds)) {
            new Select(jdbc, "step_id, count(*)", "allocation")
                    .where("step_id = any(?)", (Object) ids.toArray(Long[]::new))
                    .list("group by step_id", (row, n) -> Map.entry(row.getLong(1), row.getLong(2)))
                    .forEach(size -> sizes.put(size.getKey(), size.getValue()));
        }
        long rows = 0;
        for (int i = 0; i < stepIds.size(); i++) {
            rows += sizes.getOrDefault(stepIds.get(i), 0L);
            if (rows > RowLimit.MOST && i > 0) {
                return i;
            }
        }
        return stepIds.size();
    }

    public void checkFit(List<Long> stepIds) {
        if (fitting(stepIds) < stepIds.size()) {
            throw RowLimit.answerTooLarge();
        }
    }
}
