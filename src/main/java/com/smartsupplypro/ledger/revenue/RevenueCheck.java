package com.smartsupplypro.ledger.revenue;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.check.LinkedFigures;
import com.smartsupplypro.ledger.model.Sale;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Works out each entry's revenue again, and compares the late entries with their shares. */
@Component
@RequiredArgsConstructor
class RevenueCheck implements LinkedFigures {
    private final JdbcClient jdbc;
    private final LinkedSales linked;

    @Override
    public void check(Consumer<Message> report) {
        List<Long> doubtful = new Select(jdbc, "e.id", "stock_entry e")
                .where(
                        "e.revenue is distinct from round(e.quantity_change_milli * e.sale_price * -0.001, 2) or e.return_of is not null or e.reversal_of is not null")
                .list("", (row, n) -> row.getLong(1));
        new Select(jdbc, "distinct movement_id", "kit_entry").forEach(row -> doubtful.add(row.getLong(1)));
        Set<Long> wrong = new TreeSet<>();
        for (List<Long> some : Chunks.forLookup(doubtful)) {
            List<LinkedSale> entries = linked.around(some);
            Map<Long, Sale> right = RevenueRules.of(entries, Map.of());
            entries.stream()
                    .filter(entry -> !entry.sale().equals(right.get(entry.id())))
                    .forEach(entry -> wrong.add(entry.id()));
        }
        wrong.forEach(id -> report.accept(Message.of("stock.check.revenue", Ids.ENTRY.format(id))));
        new Select(jdbc, "distinct item_id", """
                (select item_id from (select item_id, late_at, amount from late_share
                union all select e.item_id, e.occurred_at, -e.value_change from stock_entry e where e.id < 0 and (%s or %s) is true) late
                group by item_id, late_at having sum(amount) <> 0) wrong""".formatted(
                                SummaryLine.COGS.condition(), SummaryLine.RETURNS_IN.condition()))
                .forEach(row -> report.accept(Message.of("stock.check.late", Ids.ITEM.format(row.getLong(1)))));
    }
}
