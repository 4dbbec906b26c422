package com.smartsupplypro.ledger.totals;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Sums entries into totals, in memory. */
@RequiredArgsConstructor
final class Tally {
    private static final String COLUMNS =
            "e.supplier_id, e.occurred_at, e.reason, e.created_by, e.quantity_change_milli, e.value_change, "
                    + SummaryLine.IS_INBOUND + ", e.quantity_after_milli";

    private final ZoneId zone;
    private final Map<TotalKey, Flow> sums = new HashMap<>();
    private final Map<String, String> users = new HashMap<>();

    static Select entries(JdbcClient jdbc) {
        return new Select(jdbc, COLUMNS, "stock_entry e");
    }

    Tally add(Select entries) {
        entries.forEach(row -> {
            Reason reason = Reason.valueOf(row.getString(3));
            sums.merge(
                    new TotalKey(
                            row.getLong(1),
                            LocalDate.ofInstant(Columns.instant(row, 2), zone),
                            reason,
                            users.computeIfAbsent(row.getString(4), user -> user)),
                    Flow.ofEntry(
                            reason,
                            new Balance(Columns.quantity(row, 5), row.getBigDecimal(6)),
                            Columns.quantity(row, 8),
                            row.getBoolean(7)),
                    Flow::plus);
        });
        return this;
    }

    Map<TotalKey, Flow> bySupplier() {
        return sums;
    }

    Map<TotalKey, Flow> totals() {
        return TotalKey.withAllSuppliers(sums);
    }
}
