package com.smartsupplypro.purchasing.performance;

import static java.math.RoundingMode.HALF_UP;

import com.smartsupplypro.analytics.Scope;
import com.smartsupplypro.purchasing.orders.OrderStatus;
import com.smartsupplypro.purchasing.orders.Receipts;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.Snapshots;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Judges each supplier by the orders that were placed with it in a period. */
@Component
@RequiredArgsConstructor
class SupplierPerformance {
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
            @Nullable BigDecimal averageLeadTimeDays,
            @Nullable BigDecimal returnRate) {}

    /** The largest spend first. */
    List<Performance> within(Interval interval, Scope scope) {
        return snapshots.read(() -> {
            Map<Long, Score> scores = new HashMap<>();
            BiFunction<String, String, Select> placed =
                    (columns, joined) -> new Select(jdbc, "o.id as order_id, " + columns, "purchase_order o" + joined)
                            .within("o.placed_at", interval)
                            .where("o.supplier_id = ?", scope.supplier());
            Map<Long, Delivery> deliveries = new HashMap<>();
            placed.apply(
                            Receipts.LINE_ITEM
                                    + " as item_id, e.quantity_change_milli, e.occurred_at, e.value_change - coalesce(e.landed_cost, 0) as spend, "
                                    + Receipts.RETURNED + " as returned",
                            " join order_receipt r on r.order_id = o.id left join stock_entry e on e.id = r.entry_id")
                    .forEach(row -> deliveries
                            .computeIfAbsent(row.getLong("order_id"), id -> new Delivery())
                            .addReceipt(row));
            placed.apply("l.item_id, l.quantity_milli", " join order_line l on l.order_id = o.id")
                    .forEach(row -> deliveries
                            .computeIfAbsent(row.getLong("order_id"), id -> new Delivery())
                            .addLine(row));
            placed.apply("o.supplier_id, o.status, o.expected_on, o.placed_at", "")
                    .forEach(order -> scores.computeIfAbsent(order.getLong("supplier_id"), id -> new Score())
                            .add(order, Objects.requireNonNull(deliveries.get(order.getLong("order_id")))));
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

    /** What one order has brought. Its receipts are added before its lines. */
    private static final class Delivery {
        private final Map<Long, Long> keptByItem = new HashMap<>();
        private BigDecimal spend = BigDecimal.ZERO;
        private Instant lastReceipt = Instant.MIN;
        private long received;
        private long returned;
        private long ordered;
        private long filled;

        void addReceipt(ResultSet row) throws SQLException {
            long quantity = row.getLong("quantity_change_milli");
            long kept = quantity - row.getLong("returned");
            received += quantity;
            returned += quantity - kept;
            keptByItem.merge(row.getLong("item_id"), kept, Long::sum);
            spend = spend.add(row.getBigDecimal("spend")
                    .multiply(BigDecimal.valueOf(kept))
                    .divide(BigDecimal.valueOf(quantity), 2, HALF_UP));
            lastReceipt = Collections.max(List.of(lastReceipt, Columns.instant(row, "occurred_at")));
        }

        // Too many of one item do not make up for too few of another.
        void addLine(ResultSet row) throws SQLException {
            long quantity = row.getLong("quantity_milli");
            ordered += quantity;
            filled += Math.min(quantity, keptByItem.getOrDefault(row.getLong("item_id"), 0L));
        }
    }

    private final class Score {
        private int orders;
        private BigDecimal spend = new BigDecimal("0.00");
        private final Ratio onTime = new Ratio();
        private final Ratio filled = new Ratio();
        private final Ratio leadTime = new Ratio();
        private final Ratio returned = new Ratio();

        void add(ResultSet order, Delivery delivery) throws SQLException {
            OrderStatus status = OrderStatus.valueOf(order.getString("status"));
            LocalDate expectedOn = order.getObject("expected_on", LocalDate.class);
            boolean overdue = status.isOverdue(expectedOn, calendar.today());
            orders++;
            spend = spend.add(delivery.spend);
            returned.add(delivery.returned, delivery.received);
            if (overdue || delivery.received > 0) {
                filled.add(delivery.filled, delivery.ordered);
            }
            if (overdue) {
                onTime.add(0, 1);
            } else if (status.isDelivered()) {
                LocalDate completed = calendar.dayOf(delivery.lastReceipt);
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
                    Ids.SUPPLIER.format(id),
                    name,
                    orders,
                    spend,
                    onTime.value(4),
                    filled.value(4),
                    leadTime.value(1),
                    returned.value(4));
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
