package com.smartsupplypro.ledger.entries;

import com.smartsupplypro.storage.Select;
import com.smartsupplypro.storage.locks.HeldRows;
import com.smartsupplypro.supplier.SupplierMerging;
import lombok.RequiredArgsConstructor;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Lets receipts follow a merge of suppliers. No figure depends on who has delivered them. */
@Repository
@Order(Ordered.LOWEST_PRECEDENCE)
@RequiredArgsConstructor
class ReceiptSuppliers implements SupplierMerging {
    private final JdbcClient jdbc;
    private final HeldRows rows;

    /** After the duplicate's items have moved, which makes their receipts name it. */
    @Override
    public void mergeSupplier(long duplicateId, long survivorId) {
        String delivered = "reason = 'PURCHASE' and received_from = ?";
        rows.lockFurther(
                "item",
                new Select(jdbc, "distinct item_id", "stock_entry")
                        .where(delivered, duplicateId)
                        .list("", (row, n) -> row.getLong(1)));
        jdbc.sql("update stock_entry set received_from = ? where " + delivered)
                .params(survivorId, duplicateId)
                .update();
    }
}
