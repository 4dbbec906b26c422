package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.ledger.model.Facts;
import com.smartsupplypro.purchasing.orders.OrderResponse.OrderLandedCost;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Reads from the revaluations what freight, duty and rebates the receipts of orders carry, however each was named. */
@Component
@RequiredArgsConstructor
class LandedCosts {
    private final JdbcClient jdbc;
    private final JsonMapper json;

    /** By order. */
    Map<Long, List<OrderLandedCost>> of(Collection<Long> orderIds) {
        Map<Long, Map<Long, OrderLandedCost>> byOrder = new HashMap<>();
        new Select(
                        jdbc,
                        "r.order_id, r.receipt_id, v.id, v.note, v.created_at, c.facts_before, c.facts_after",
                        "order_receipt r left join revaluation_change c on c.entry_id = r.entry_id left join revaluation v on v.id = c.revaluation_id")
                .among("r.order_id", orderIds)
                .where("(c.facts_before is not null) is true")
                .forEach(row -> {
                    BigDecimal share =
                            landedIn(row.getString("facts_after")).subtract(landedIn(row.getString("facts_before")));
                    if (share.signum() != 0) {
                        long id = row.getLong("id");
                        byOrder.computeIfAbsent(row.getLong("order_id"), order -> new TreeMap<>())
                                .merge(
                                        id,
                                        new OrderLandedCost(
                                                Amounts.tidy(share),
                                                row.getString("note"),
                                                Columns.instant(row, "created_at"),
                                                Ids.REVALUATION.format(id),
                                                Ids.RECEIPT.formatIfAny(row.getObject("receipt_id", Long.class))),
                                        LandedCosts::sum);
                    }
                });
        return byOrder.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, order -> List.copyOf(order.getValue().values())));
    }

    private BigDecimal landedIn(String facts) {
        return Objects.requireNonNullElse(json.readValue(facts, Facts.class).landedCost(), Balance.NO_VALUE);
    }

    private static OrderLandedCost sum(OrderLandedCost one, OrderLandedCost other) {
        return new OrderLandedCost(
                one.amount().add(other.amount()),
                one.note(),
                one.createdAt(),
                one.revaluationId(),
                Objects.equals(one.receiptId(), other.receiptId()) ? one.receiptId() : null);
    }
}
