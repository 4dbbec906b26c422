package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.ledger.model.StoredBuild;
import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.RowLimit;
import com.smartsupplypro.storage.Select;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Which entries make up each build. The caller holds the locks of its items. */
@Repository
@RequiredArgsConstructor
public class BuildStore {
    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    public record NewBuild(long id, Instant time, BigDecimal extraCost, boolean ofMerge, List<NewPart> parts) {}

    public record NewPart(
            long entryId,
            long itemId,
            BuildPart part,
            @Nullable BigDecimal share) {}

    /** One item has gone into a build that the other came out of. */
    public record Link(long from, long to) {}

    public void insert(List<NewBuild> builds) {
        Batches.write(
                batches,
                "insert into build (id, occurred_at, extra_cost, of_merge) values (?, ?, ?, ?)",
                builds,
                build -> Columns.row(build.id(), build.time(), build.extraCost(), build.ofMerge()));
        Batches.write(
                batches,
                "insert into build_entry (entry_id, build_id, item_id, is_output, shared, share) values (?, ?, ?, ?, ?, cast(? as numeric(15, 6)))",
                builds.stream().flatMap(build -> build.parts().stream()).toList(),
                each -> Columns.row(
                        each.entryId(),
                        each.part().buildId(),
                        each.itemId(),
                        each.part().output(),
                        each.part().shared(),
                        each.share()));
    }

    public void update(long id, Instant time, BigDecimal extraCost) {
        batches.update(
                "update build set occurred_at = ?, extra_cost = ? where id = ?", Columns.toJdbc(time), extraCost, id);
    }

    /** Those of merges are absent. */
    public Map<Long, StoredBuild> findAll(Collection<Long> ids) {
        Map<Long, BigDecimal> extraCosts = new Select(jdbc, "id, extra_cost", "build")
                .where("not of_merge")
                .mapAmong("id", ids, "", (row, n) -> row.getBigDecimal(2));
        RowLimit.checkWrite(new Select(jdbc, "count(*)", "build_entry")
                .listAmong("build_id", extraCosts.keySet(), "", (row, n) -> row.getLong(1)).stream()
                        .mapToLong(Long::longValue)
                        .sum());
        Map<Long, StoredBuild> builds = new HashMap<>();
        extraCosts.forEach((id, extraCost) -> builds.put(id, new StoredBuild(id, extraCost, new ArrayList<>())));
        for (ItemEntry each : new Select(
                        jdbc, EntryRows.COLUMNS, "build_entry p left join stock_entry e on e.id = p.entry_id")
                .listAmong("p.build_id", extraCosts.keySet(), "order by p.entry_id + 0", EntryRows::read)) {
            Objects.requireNonNull(builds.get(
                            Objects.requireNonNull(each.entry().fact().build()).buildId()))
                    .entries()
                    .add(each);
        }
        return builds;
    }

    /** With the values that are stored, and what a closed day keeps out of them. */
    public List<BuildCosts.Output> outputsOf(long buildId) {
        return new Select(
                        jdbc,
                        "p.entry_id, p.share, e.quantity_change_milli, e.value_change + coalesce(e.deferred_value, 0)",
                        "build_entry p left join stock_entry e on e.id = p.entry_id")
                .where("p.build_id = ? and p.is_output", buildId)
                .list(
                        "order by p.entry_id + 0",
                        (row, n) -> new BuildCosts.Output(
                                row.getLong(1), row.getBigDecimal(2), Columns.quantity(row, 3), row.getBigDecimal(4)));
    }

    /** What was made from these items from that time on. */
    public List<Link> linksFrom(Collection<Long> itemIds, Instant since) {
        return new Select(
                        jdbc,
                        "distinct p.item_id, o.item_id",
                        "build_entry p left join build b on b.id = p.build_id left join build_entry o on o.build_id = p.build_id")
                .where("(not p.is_output and o.is_output and b.occurred_at >= ?) is true", since)
                .listAmong("p.item_id", itemIds, "", (row, n) -> new Link(row.getLong(1), row.getLong(2)));
    }
}
