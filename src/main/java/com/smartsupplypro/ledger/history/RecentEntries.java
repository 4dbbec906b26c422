package com.smartsupplypro.ledger.history;

import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an item's latest entries say is usual for it. Those that were undone do not count. */
@Component
@RequiredArgsConstructor
public class RecentEntries {
    public static final int QUANTITIES = 50;

    private static final String NEWEST_FIRST = "order by e.item_id desc, e.occurred_at desc, e.id desc limit ";

    private final JdbcClient jdbc;

    /** Without their signs. */
    public List<Quantity> quantities(long itemId, boolean inbound) {
        return standing("e.quantity_change_milli", itemId, inbound)
                .list(
                        NEWEST_FIRST + QUANTITIES,
                        (row, n) -> Columns.quantity(row, 1).abs());
    }

    /** Of the latest receipt but {@code exceptId} that was not free. */
    public Optional<BigDecimal> receiptCost(long itemId, long exceptId) {
        // "is true" keeps the index of reasons out, which would pass the receipts of all items.
        return standing("e.price_at_change", itemId, true)
                .where(
                        "(e.reason in ('PURCHASE', 'INITIAL_STOCK') and e.price_at_change > 0 and e.id <> ?) is true",
                        exceptId)
                .list(NEWEST_FIRST + 1, (row, n) -> row.getBigDecimal(1))
                .stream()
                .findFirst();
    }

    /** Of its first entry of any kind. */
    public Optional<Instant> firstTime(long itemId) {
        return new Select(jdbc, "e.occurred_at", "stock_entry e")
                        .where("e.item_id = ?", itemId)
                        .list("order by e.item_id, e.occurred_at, e.id limit 1", (row, n) -> Columns.instant(row, 1))
                        .stream()
                        .findFirst();
    }

    private Select standing(String column, long itemId, boolean inbound) {
        return new Select(jdbc, column, "stock_entry e")
                .where("e.item_id = ? and e.quantity_change_milli " + (inbound ? "> 0" : "< 0"), itemId)
                .where("e.reversal_of is null and not exists (select 1 from reversed_entry r where r.entry_id = e.id)");
    }
}
