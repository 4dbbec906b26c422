package com.smartsupplypro.ledger.revenue;

import com.smartsupplypro.ledger.entries.EntryRows;
import com.smartsupplypro.ledger.entries.KitStore;
import com.smartsupplypro.ledger.model.KitPart;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
@RequiredArgsConstructor
class LinkedSales {
    private final JdbcClient jdbc;

    /** These entries, and all that are linked to them at any remove. */
    List<LinkedSale> around(Collection<Long> entryIds) {
        Map<Long, LinkedSale> found = new HashMap<>();
        for (Set<Long> wanted = new HashSet<>(entryIds); !wanted.isEmpty(); wanted.removeAll(found.keySet())) {
            List<LinkedSale> more = new Select(
                            jdbc,
                            "e.item_id, e.occurred_at, e.id, e.quantity_change_milli, not e.voided and e.reason in ('SOLD', 'RETURNED_BY_CUSTOMER'), e.reversal_of, e.return_of, e.sale_price, e.customer, e.revenue, coalesce(k.value_when_booked, 0), "
                                    + KitStore.COLUMNS,
                            "stock_entry e left join kit_entry k on k.entry_id = e.id")
                    .listAmong("e.id", wanted, "", LinkedSales::read);
            more.forEach(entry -> found.put(entry.id(), entry));
            wanted = linkedTo(more);
        }
        return List.copyOf(found.values());
    }

    private Set<Long> linkedTo(List<LinkedSale> entries) {
        List<Long> ids = entries.stream().map(LinkedSale::id).toList();
        return Stream.of(
                        entries.stream()
                                .flatMap(entry -> Stream.of(entry.reversalOf(), entry.returnOf()))
                                .filter(Objects::nonNull),
                        idsIn("reversed_entry", "reversal_id", "entry_id", ids),
                        idsIn("returned_entry", "return_id", "entry_id", ids),
                        idsIn(
                                "kit_entry",
                                "entry_id",
                                "movement_id",
                                entries.stream()
                                        .map(LinkedSale::kit)
                                        .filter(Objects::nonNull)
                                        .map(KitPart::movementId)
                                        .toList()))
                .flatMap(some -> some)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Stream<Long> idsIn(String table, String wanted, String key, List<Long> keys) {
        return new Select(jdbc, wanted, table).listAmong(key, keys, "", (row, n) -> row.getLong(1)).stream();
    }

    private static LinkedSale read(ResultSet row, int number) throws SQLException {
        return new LinkedSale(
                row.getLong(1),
                new Position(Columns.instant(row, 2), row.getLong(3)),
                Columns.quantity(row, 4),
                row.getBoolean(5),
                row.getObject(6, Long.class),
                row.getObject(7, Long.class),
                EntryRows.readSale(row, 8),
                row.getObject("kit_id") == null ? null : KitStore.read(row),
                row.getBigDecimal(11));
    }
}
