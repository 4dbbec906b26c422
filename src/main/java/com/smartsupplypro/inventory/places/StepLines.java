package com.smartsupplypro.inventory.places;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What stored steps have moved, for the answers that show it. */
@Component
@RequiredArgsConstructor
public class StepLines {
    private final JdbcClient jdbc;

    public record Moved(String locationId, @Nullable String lot, Quantity change) {}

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
                                    new Moved(
                                            Ids.LOCATION.format(row.getLong(2)),
                                            row.getString(3),
                                            Columns.quantity(row, 4))))
                    .forEach(line -> found.computeIfAbsent(line.getKey(), id -> new ArrayList<>())
                            .add(line.getValue()));
        }
        return found;
    }
}
