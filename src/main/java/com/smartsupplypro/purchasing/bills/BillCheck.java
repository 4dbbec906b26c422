package com.smartsupplypro.purchasing.bills;

import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.ledger.check.LinkedFigures;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Compares what each receipt shows as billed with the bills that are booked. */
@Component
@RequiredArgsConstructor
class BillCheck implements LinkedFigures {
    private final JdbcClient jdbc;

    @Override
    public void check(Consumer<Message> report) {
        Map<Long, BigDecimal> shown = new Select(jdbc, "id, billed_difference", "stock_entry")
                        .where("reason = 'PURCHASE' and billed_difference is not null")
                        .list("", (row, n) -> Map.entry(row.getLong(1), row.getBigDecimal(2)))
                        .stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, BigDecimal::add, TreeMap::new));
        new Select(
                        jdbc,
                        "t.entry_id, t.difference, t.quantity <= e.quantity_change_milli and e.reason = 'PURCHASE' and not e.voided",
                        """
                (select m.entry_id, sum(m.difference) as difference, sum(m.quantity_milli) as quantity
                    from bill_match m left join bill b on b.id = m.bill_id where b.status = 'BOOKED' group by m.entry_id) t
                left join stock_entry e on e.id = t.entry_id""")
                .forEach(row -> {
                    if (Objects.requireNonNullElse(shown.remove(row.getLong(1)), BigDecimal.ZERO)
                                            .compareTo(row.getBigDecimal(2))
                                    != 0
                            || !row.getBoolean(3)) {
                        report.accept(problemOf(row.getLong(1)));
                    }
                });
        shown.keySet().forEach(id -> report.accept(problemOf(id)));
    }

    private static Message problemOf(long entryId) {
        return Message.of("purchasing.check.billed", Ids.ENTRY.format(entryId));
    }
}
