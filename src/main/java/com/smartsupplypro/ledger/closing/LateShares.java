package com.smartsupplypro.ledger.closing;

import com.smartsupplypro.storage.Batches;
import com.smartsupplypro.storage.Columns;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Which sales and uses the late entries stand for, so that a late cost finds its margin. The caller holds the item's lock. */
@Repository
@RequiredArgsConstructor
public class LateShares {
    private final JdbcTemplate batches;

    /** {@code amounts} are what the entries' values would have moved by. {@code part} is a number that has not been used before. */
    public void add(long itemId, long part, Instant lateAt, Map<Long, BigDecimal> amounts) {
        Batches.write(
                batches,
                "insert into late_share (entry_id, part, item_id, late_at, amount) values (?, ?, ?, ?, ?)",
                amounts.entrySet(),
                share -> Columns.row(share.getKey(), part, itemId, lateAt, share.getValue()));
    }

    /** The reopened entries take their costs back. The shares of the others move with their late entries. */
    public void reopen(long itemId, Instant firstOpen) {
        batches.update(
                "delete from late_share s where item_id = ? and (select occurred_at from stock_entry where id = s.entry_id) >= ?",
                Columns.row(itemId, firstOpen));
        batches.update(
                "update late_share set late_at = ? where item_id = ? and late_at > ?",
                Columns.row(firstOpen, itemId, firstOpen));
    }
}
