package com.smartsupplypro.purchasing;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Judges each supplier by the orders that were placed with it in a period. */
@Service
@RequiredArgsConstructor
class SupplierPerformance {
    private static final String COLUMNS = """
            o.supplier_id, o.status, o.expected_on, o.placed_at,
            (select sum(quantity_milli) from order_line where order_id = o.id) as ordered,
            (select sum(received_milli) from order_line where order_id = o.id) as received,
            (select coalesce(sum(e.value_change - coalesce(e.landed_cost, 0)), 0) from order_receipt r left join stock_entry e on e.id = r.entry_id where r.order_id = o.id) as spend,
            (select max(e.occurred_at) from order_receipt r left join stock_entry e on e.id = r.entry_id where r.order_id = o.id) as last_receipt""";

    private final JdbcClient jdbc;
    private final Snapshots snapshots;
    private final BusinessCalendar calendar;

    record Performance(
            String supplierId,
            String supplierName,
            int orders,
            BigDecimal spend,
            @Nullable BigDecimal onTimeRate,
            @Nullable BigDecimal fillRate,
            @Nullable BigDecimal averageLeadTimeDays) {}

    /** The largest spend first. */
    List<Performance> within(Interval interval, Scope scope) {
        return snapshots.read(() -> {
            Map<Long, Score> scores = new HashMap<>();
            new Select(jdbc, COLUMNS, "purchase_order o")
                    .within("o.placed_at", interval)
                    .where("o.supplier_id = ?", scope.supplier())
                    .forEach(order -> scores.computeIfAbsent(order.getLong("supplier_id"), id -> new Score())
                            .add(order));
            return new Select(jdbc, "id, name", "supplier")
                            .where("not deleted or id = any(?)", (Object)
                                    scores.keySet().toArray(Long[]::new))
                            .where("id = ?", scope.supplier())
                            .list(
                                    "order by search_name, id",
                                    (row, n) -> scores.getOrDefault(row.getLong(1), new Score())
                                            .of(row.getLong(1), row.getString(2)))
                            .stream()
                            .sorted(Comparator.comparing(Performance::spend).reversed())
                            .toList();
        });
    }

    private final class Score {
        private int orders;
        private BigDecimal spend = new BigDecimal("0.00");
        private final Ratio onTime = new Ratio();
        private final Ratio filled = new Ratio();
        private final Ratio leadTime = new Ratio();

        void add(ResultSet order) throws SQLException {
            OrderStatus status = OrderStatus.valueOf(order.getString("status"));
            LocalDate expectedOn = order.getObject("expected_on", LocalDate.class);
            boolean overdue = status.isOverdue(expectedOn, calendar.today());
            orders++;
            spend = spend.add(order.getBigDecimal("spend"));
            if (overdue || order.getLong("received") > 0) {
                filled.add(order.getLong("received"), order.getLong("ordered"));
            }
            if (overdue) {
                onTime.add(0, 1);
            } else if (status == OrderStatus.RECEIVED) {
                LocalDate completed = calendar.dayOf(Columns.instant(order, "last_receipt"));
                // An order may be entered after its goods have come.
                leadTime.add(
                        Math.max(
                                0,
                                ChronoUnit.DAYS.between(
                                        calendar.dayOf(Columns.instant(order, "placed_at")), completed)),
                        1);
                if (expectedOn != null) {
                    onTime.add(completed.isAfter(expectedOn) ? 0 : 1, 1);
                }
            }
        }

        Performance of(long id, String name) {
            return new Performance(
                    Ids.SUPPLIER.format(id), name, orders, spend, onTime.value(4), filled.value(4), leadTime.value(1));
        }
    }

    private static final class Ratio {
        private long part;
        private long whole;

        void add(long morePart, long moreWhole) {
            part += morePart;
            whole += moreWhole;
        }

        @Nullable
        BigDecimal value(int decimals) {
            return whole == 0 ? null : BigDecimal.valueOf(part).divide(BigDecimal.valueOf(whole), decimals, HALF_UP);
        }
    }
}
