package com.smartsupplypro.ledger.history;

import com.smartsupplypro.ledger.entries.Walk;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Chunks;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads what was bought, and what of it has gone back or been reversed. Null for the items stands for all. */
@Component
@RequiredArgsConstructor
public class Purchases {
    private static final String COLUMNS =
            "e.id, e.item_id, coalesce(e.received_from, e.supplier_id), e.occurred_at, e.quantity_change_milli, e.price_at_change";
    private static final String IS_RECEIPT = "e.reason = 'PURCHASE' and e.quantity_change_milli > 0";

    private final JdbcClient jdbc;

    /** {@code unitCost} is as it was received. */
    public record Receipt(Position position, long itemId, long supplierId, Quantity quantity, BigDecimal unitCost) {
        public long id() {
            return position.id();
        }
    }

    /** A return that names its receipt, or the reversal of one. It is signed as its entry. */
    public record Return(long receiptId, BigDecimal unitCost, Instant time, Balance moved) {}

    public record LateValue(Instant time, BigDecimal value) {}

    public void forEachSince(
            Instant from, @Nullable Collection<Long> itemIds, Instant until, Consumer<Receipt> consumer) {
        if (itemIds == null) {
            new Walk<>(
                            new Walk.Rows<>(
                                    () -> receipts().where("e.occurred_at < ?", until),
                                    "e.reason, e.occurred_at, e.id",
                                    Purchases::read,
                                    Receipt::position),
                            Position.startOf(from))
                    .forEachRemaining(consumer);
        } else {
            Chunks.forLookup(itemIds)
                    .forEach(ids -> receipts()
                            .within("e.occurred_at", new Interval(from, until))
                            .drivenBy("e.item_id = any(?)", ids.toArray(Long[]::new))
                            .forEach(row -> consumer.accept(read(row, 0))));
        }
    }

    public List<Receipt> findAll(Collection<Long> entryIds) {
        return new Select(jdbc, COLUMNS, "stock_entry e").listAmong("e.id", entryIds, "", Purchases::read);
    }

    public List<Return> returns(@Nullable Collection<Long> itemIds) {
        Select returns = new Select(
                        jdbc,
                        "l.entry_id, e.price_at_change, b.occurred_at, b.quantity_change_milli, b.value_change, r.occurred_at, r.quantity_change_milli, r.value_change",
                        (itemIds == null
                                        ? "returned_entry l left join stock_entry e on e.id = l.entry_id"
                                        : "stock_entry e left join returned_entry l on l.entry_id = e.id")
                                + " left join stock_entry b on b.id = l.return_id left join reversed_entry v on v.entry_id = b.id left join stock_entry r on r.id = v.reversal_id")
                .where("(b.reason = 'RETURNED_TO_SUPPLIER' and not b.voided) is true");
        RowMapper<List<Return>> withReversal = (row, n) ->
                row.getObject(6) == null ? List.of(returnIn(row, 3)) : List.of(returnIn(row, 3), returnIn(row, 6));
        return ofItems(returns, itemIds, withReversal).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The late entries of returns to suppliers, of the items that have a return which names its receipt. */
    public List<LateValue> lateReturns(Interval interval) {
        return new Select(jdbc, "e.occurred_at, e.value_change", "stock_entry e")
                .within("e.occurred_at", interval)
                .where("e.reason = 'RETURNED_TO_SUPPLIER'")
                .where(
                        "exists (select 1 from stock_entry b where b.item_id = e.item_id and b.occurred_at < e.occurred_at and b.return_of is not null and b.quantity_change_milli < 0)")
                .drivenBy("e.id < ?", 0)
                .list("", (row, n) -> new LateValue(Columns.instant(row, 1), row.getBigDecimal(2)));
    }

    /** When each reversed receipt was reversed. */
    public Map<Long, Instant> reversals(@Nullable Collection<Long> itemIds) {
        Select reversed = new Select(
                        jdbc,
                        "v.entry_id, r.occurred_at",
                        (itemIds == null
                                        ? "reversed_entry v"
                                        : "stock_entry e left join reversed_entry v on v.entry_id = e.id")
                                + " left join stock_entry r on r.id = v.reversal_id")
                .where("(r.reason = 'PURCHASE' and not r.voided) is true");
        return ofItems(reversed, itemIds, (row, n) -> Map.entry(row.getLong(1), Columns.instant(row, 2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Select receipts() {
        return new Select(jdbc, COLUMNS, "stock_entry e").where(IS_RECEIPT);
    }

    private static <T> List<T> ofItems(Select select, @Nullable Collection<Long> itemIds, RowMapper<T> mapper) {
        return itemIds == null ? select.list("", mapper) : select.listAmong("e.item_id", itemIds, "", mapper);
    }

    private static Receipt read(ResultSet row, int number) throws SQLException {
        return new Receipt(
                new Position(Columns.instant(row, 4), row.getLong(1)),
                row.getLong(2),
                row.getLong(3),
                Columns.quantity(row, 5),
                row.getBigDecimal(6));
    }

    private static Return returnIn(ResultSet row, int first) throws SQLException {
        return new Return(
                row.getLong(1),
                row.getBigDecimal(2),
                Columns.instant(row, first),
                new Balance(Columns.quantity(row, first + 1), row.getBigDecimal(first + 2)));
    }
}
