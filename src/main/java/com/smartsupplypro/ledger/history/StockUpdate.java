package com.smartsupplypro.ledger.history;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.smartsupplypro.ledger.model.Entry;
import com.smartsupplypro.ledger.model.EntryView;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Ids;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An entry in brief, as the reports list it. */
public record StockUpdate(
        @JsonIgnore String entryId,
        String itemName,
        @Nullable String supplierName,
        Quantity change,
        Reason reason,
        String createdBy,
        Instant timestamp,
        @Nullable String unit) {
    static final String COLUMNS =
            "e.id, i.name, s.name, e.quantity_change_milli, e.reason, e.created_by, e.occurred_at, i.unit";

    public static StockUpdate of(EntryView view) {
        Entry entry = view.entry();
        return new StockUpdate(
                entry.publicId(),
                view.itemName(),
                view.supplierName(),
                entry.figures().change(),
                entry.fact().reason(),
                entry.source().createdBy(),
                entry.time(),
                view.unit());
    }

    static StockUpdate read(ResultSet row, int number) throws SQLException {
        return new StockUpdate(
                Ids.ENTRY.format(row.getLong(1)),
                row.getString(2),
                row.getString(3),
                Columns.quantity(row, 4),
                Reason.valueOf(row.getString(5)),
                row.getString(6),
                Columns.instant(row, 7),
                row.getString(8));
    }
}
