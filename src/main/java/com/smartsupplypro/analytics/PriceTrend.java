package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.closing.FormerCosts;
import com.smartsupplypro.ledger.history.History;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.validation.Amounts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

@Component
@RequiredArgsConstructor
class PriceTrend {
    // A receipt that was reversed was a mistake, and its cost with it.
    private static final String TELLS_A_PRICE = """
            (e.reason = 'PRICE_CHANGE' or (e.reason in ('INITIAL_STOCK', 'PURCHASE', 'MANUAL_UPDATE') and e.quantity_change_milli > 0))
                and e.reversal_of is null and not exists (select 1 from reversed_entry r where r.entry_id = e.id)""";

    private final JdbcClient jdbc;
    private final History history;
    private final FormerCosts formerCosts;
    private final BusinessCalendar calendar;

    record PricePoint(LocalDate timestamp, BigDecimal price) {}

    private record Priced(long id, LocalDate day, BigDecimal price, boolean corrected) {}

    List<PricePoint> of(String itemId, Days days, Scope scope) {
        Supplier<FormerCosts.Known> former = SingletonSupplier.of(formerCosts::all);
        Map<LocalDate, PricePoint> lastOfDay = new TreeMap<>();
        new Select(jdbc, "e.occurred_at, e.price_at_change, e.id, e.corrected", "stock_entry e")
                .where("e.item_id = ?", history.knownItem(itemId))
                .within("e.occurred_at", days.interval(calendar))
                .where("e.supplier_id = ?", scope.supplier())
                .where(TELLS_A_PRICE)
                .list(
                        "order by e.item_id, e.occurred_at, e.id",
                        (row, n) -> new Priced(
                                row.getLong(3),
                                calendar.dayOf(Columns.instant(row, 1)),
                                row.getBigDecimal(2),
                                row.getBoolean(4)))
                .forEach(entry -> lastOfDay.put(
                        entry.day(),
                        new PricePoint(
                                entry.day(),
                                Amounts.tidy(
                                        entry.corrected()
                                                ? former.get().costOn(entry.day(), entry.id(), entry.price())
                                                : entry.price()))));
        return List.copyOf(lastOfDay.values());
    }
}
