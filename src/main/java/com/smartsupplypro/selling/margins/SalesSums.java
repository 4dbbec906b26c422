package com.smartsupplypro.selling.margins;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Sums the entries that make up the cost of sales. A late entry counts through its shares, which know their sales. */
@Repository
@RequiredArgsConstructor
class SalesSums {
    static final List<Reason> REASONS = Stream.of(Reason.values())
            .filter(reason -> SummaryLine.isCostOfSales(reason, false))
            .toList();
    private static final String WITH_KITS = " left join kit_entry k on k.entry_id = coalesce(e.reversal_of, e.id)";

    /** A kit's quantity counts once, with the first of its parts that stands. */
    private static final String QUANTITY_WITH_KITS = """
            case when k.entry_id is null then -e.quantity_change_milli
            when k.entry_id = (select min(p.entry_id + 0) from kit_entry p left join stock_entry x on x.id = p.entry_id
                where p.movement_id = k.movement_id and (not x.voided and x.reason = e.reason) is true)
            then case when e.quantity_change_milli < 0 then k.quantity_milli else -k.quantity_milli end end""";

    private final JdbcClient jdbc;

    /** A kit counts as itself. */
    Map<Long, Earnings> byItem(Interval interval) {
        boolean kits = hasKits();
        return sums(interval, kits ? "coalesce(k.kit_id, e.item_id)" : "e.item_id", Long.class, kits);
    }

    /** Sales to nobody in particular are under the empty name. */
    Map<String, Earnings> byCustomer(Interval interval) {
        return sums(interval, "coalesce(e.customer, '')", String.class, hasKits());
    }

    /** The times at which late costs of sales were booked. */
    List<Instant> lateTimes(Interval interval) {
        return new Select(jdbc, "distinct late_at", "late_share")
                .within("late_at", interval)
                .list("", (row, n) -> Columns.instant(row, 1));
    }

    private boolean hasKits() {
        return new Select(jdbc, "1", "kit_entry").exists();
    }

    private <K> Map<K, Earnings> sums(Interval interval, String key, Class<K> type, boolean kits) {
        String joins = kits ? WITH_KITS : "";
        List<Select> parts = new ArrayList<>();
        // One query for each: after a list of values, H2 would not use the time in the index.
        for (Reason reason : REASONS) {
            String quantity = !reason.isWithCustomer() ? "0" : kits ? QUANTITY_WITH_KITS : "-e.quantity_change_milli";
            parts.add(new Select(jdbc, columns(key, quantity, "e.revenue", "e.value_change"), "stock_entry e" + joins)
                    .where("e.reason = '" + reason + "' and e.id + 0 > 0")
                    .within("e.occurred_at", interval)
                    .whereIf(!SummaryLine.isCostOfSales(reason, true), "not " + SummaryLine.IS_INBOUND));
        }
        parts.add(new Select(
                        jdbc,
                        columns(key, "0", "0.00", "s.amount"),
                        "late_share s left join stock_entry e on e.id = s.entry_id" + joins)
                .within("s.late_at", interval));
        Map<K, Earnings> sums = new HashMap<>();
        parts.forEach(part -> part.list(
                        "group by " + key,
                        (row, n) -> Map.entry(
                                row.getObject(1, type),
                                Earnings.of(
                                        Columns.quantity(row, 2),
                                        amountIn(row, 3),
                                        amountIn(row, 4).negate(),
                                        amountIn(row, 5).negate())))
                .forEach(sum -> sums.merge(sum.getKey(), sum.getValue(), Earnings::plus)));
        return sums;
    }

    private static String columns(String key, String quantity, String revenue, String value) {
        return "%1$s, sum(%2$s), sum(%3$s), sum(case when e.revenue is not null then %4$s end), sum(case when e.revenue is null then %4$s end)"
                .formatted(key, quantity, revenue, value);
    }

    private static BigDecimal amountIn(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getBigDecimal(column), Balance.NO_VALUE)
                .setScale(2, RoundingMode.UNNECESSARY);
    }
}
