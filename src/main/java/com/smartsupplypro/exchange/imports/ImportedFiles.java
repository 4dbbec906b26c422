package com.smartsupplypro.exchange.imports;

import com.smartsupplypro.error.BusinessStateException;
import com.smartsupplypro.inventory.MovementRequest;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Digests;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Timestamps;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Knows a movement file by what its rows say, so saving it in another format does not make it a new one. */
@Component
@RequiredArgsConstructor
class ImportedFiles {
    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    /** The caller holds the imports' lock. */
    void remember(Stream<MovementRequest> movements, boolean force) {
        String digest = Digests.sha256(movements.map(ImportedFiles::describe));
        Optional<Instant> earlier = jdbc.sql("select imported_at from imported_file where digest = ?")
                .param(digest)
                .query((row, n) -> Columns.instant(row, "imported_at"))
                .optional();
        if (earlier.isEmpty()) {
            jdbc.sql("insert into imported_file (digest, imported_at) values (?, ?)")
                    .params(digest, Columns.toJdbc(calendar.now()))
                    .update();
        } else if (!force) {
            throw new BusinessStateException("import.file.repeated", Timestamps.format(earlier.get()));
        }
    }

    // Stored digests depend on this form.
    private static String describe(MovementRequest movement) {
        BigDecimal cost = movement.unitCost();
        return movement.itemId() + "\0" + movement.change() + "\0" + movement.reason() + "\0"
                + (cost == null ? "" : Amounts.tidy(cost).toPlainString()) + "\0" + movement.occurredAt() + "\0"
                + movement.reference() + "\0" + movement.note() + "\0";
    }
}
