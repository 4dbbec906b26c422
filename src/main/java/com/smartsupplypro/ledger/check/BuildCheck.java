package com.smartsupplypro.ledger.check;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.costing.BuildCosts;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Compares each build's outputs with their shares of what went into it. */
@Component
@Order(0)
@RequiredArgsConstructor
class BuildCheck implements LinkedFigures {
    private final JdbcClient jdbc;

    private record Row(
            long buildId,
            boolean output,
            boolean inTime,
            boolean voided,
            BigDecimal extraCost,
            BuildCosts.Output entry) {}

    @Override
    public void check(Consumer<Message> report) {
        List<Long> ids = new ArrayList<>();
        new Select(jdbc, "id", "build").forEachById("id", row -> ids.add(row.getLong(1)));
        for (List<Long> some : Chunks.of(ids, Chunks.LOOKUP_SIZE)) {
            Map<Long, List<Row>> builds = new Select(
                            jdbc,
                            "p.build_id, p.is_output, e.occurred_at = b.occurred_at and e.item_id = p.item_id, e.voided, b.extra_cost, p.entry_id, p.share, e.quantity_change_milli, coalesce(e.value_change, 0) + coalesce(e.deferred_value, 0)",
                            "build_entry p left join build b on b.id = p.build_id left join stock_entry e on e.id = p.entry_id")
                            .among("p.build_id", some)
                            .list(
                                    "order by p.entry_id + 0",
                                    (row, n) -> new Row(
                                            row.getLong(1),
                                            row.getBoolean(2),
                                            row.getBoolean(3),
                                            row.getBoolean(4),
                                            row.getBigDecimal(5),
                                            new BuildCosts.Output(
                                                    row.getLong(6),
                                                    row.getBigDecimal(7),
                                                    Columns.quantity(row, 8),
                                                    row.getBigDecimal(9))))
                            .stream()
                            .collect(Collectors.groupingBy(Row::buildId));
            some.stream()
                    .filter(id -> !isSound(builds.getOrDefault(id, List.of())))
                    .forEach(id -> report.accept(Message.of("stock.check.build", Ids.BUILD.format(id))));
        }
    }

    private static boolean isSound(List<Row> rows) {
        List<BuildCosts.Output> outputs =
                rows.stream().filter(Row::output).map(Row::entry).toList();
        if (outputs.isEmpty()
                || !rows.stream()
                        .allMatch(row ->
                                row.inTime() && row.voided() == rows.get(0).voided())) {
            return false;
        }
        BigDecimal cost = rows.stream()
                .filter(row -> !row.output())
                .map(row -> row.entry().value().negate())
                .reduce(rows.get(0).extraCost(), BigDecimal::add);
        return rows.get(0).voided()
                || BuildCosts.split(cost, outputs)
                        .equals(outputs.stream()
                                .map(output -> Amounts.tidy(output.value()))
                                .toList());
    }
}
