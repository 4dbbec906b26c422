package com.smartsupplypro.selling.margins;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.ledger.totals.SummaryLine;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Sums the entries that make up the cost of sales. A late entry counts through its shares, which know their sales. */
@Repository
@RequiredArgsConstructor
class SalesSums {
    static final List<Reason> REASONS = Stream.of(Reason.values())
            .filter(reason -> SummaryLine.isCostOfSales(reason, false))
            .toList();
    // H2 copies a longer result to a temporary file.
    private static final Duration AT_ONCE = Duration.ofDays(7);
    private static final String IS_COST_OF_SALES = "(e.id > 0 and (%s or %s and not %s)) is true"
            .formatted(
                    Reason.among(reason -> SummaryLine.isCostOfSales(reason, true)),
                    Reason.among(REASONS::contains),
                    SummaryLine.IS_INBOUND);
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

    // H2 is slow to add up thousands of groups, so their rows are added up here.
    private <K> Map<K, Earnings> sums(Interval interval, String key, Class<K> type, boolean kits) {
        String joins = kits ? WITH_KITS : "";
        Map<K, Sum> sums = new HashMap<>();
        RowCallbackHandler add = row ->
                sums.computeIfAbsent(row.getObject(1, type), first -> new Sum()).add(row);
        String columns = "%s, case when %s then %s end, e.revenue, e.value_change"
                .formatted(
                        key,
                        Reason.among(Reason::isWithCustomer),
                        kits ? QUANTITY_WITH_KITS : "-e.quantity_change_milli");
        // All reasons in one pass through time, since their entries share the same pages.
        for (Interval days : interval.portions(AT_ONCE)) {
            new Select(jdbc, columns, "stock_entry e" + joins)
                    .where(IS_COST_OF_SALES)
                    .within("e.occurred_at", days)
                    .forEach(add);
        }
        new Select(
                        jdbc,
                        key + ", 0, e.revenue * 0, s.amount",
                        "late_share s left join stock_entry e on e.id = s.entry_id" + joins)
                .within("s.late_at", interval)
                .forEach(add);
        return sums.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, sum -> sum.getValue().toEarnings()));
    }

    private static final class Sum {
        private long soldMilli;
        private BigDecimal revenue = Balance.NO_VALUE;
        private BigDecimal cost = Balance.NO_VALUE;
        private BigDecimal unpricedCost = Balance.NO_VALUE;

        void add(ResultSet row) throws SQLException {
            soldMilli += row.getLong(2);
            BigDecimal earned = row.getBigDecimal(3);
            if (earned == null) {
                unpricedCost = unpricedCost.subtract(row.getBigDecimal(4));
            } else {
                revenue = revenue.add(earned);
                cost = cost.subtract(row.getBigDecimal(4));
            }
        }

        Earnings toEarnings() {
            return Earnings.of(Quantity.ofMilli(soldMilli), revenue, cost, unpricedCost);
        }
    }
}
