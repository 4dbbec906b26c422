package com.smartsupplypro.selling.margins;

import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.storage.Columns;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.BusinessCalendar;
import com.smartsupplypro.time.Interval;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.ObjectUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What went out of each item in some days, and what its stock was worth meanwhile. */
@Repository
@RequiredArgsConstructor
class ItemFlows {
    // H2 copies a longer result to a temporary file.
    private static final Duration AT_ONCE = Duration.ofDays(7);
    private static final String IS_DEMAND = "(" + Reason.among(Reason::isDemand) + " and e.reversal_of is null)";

    private final JdbcClient jdbc;
    private final BusinessCalendar calendar;

    /** {@code notYet} is by how much the days' end values, all added up, fall short of the last day's. */
    record ItemFlow(Balance out, BigDecimal notYet) {
        static final ItemFlow NONE = new ItemFlow(Balance.NOTHING, Balance.NO_VALUE);

        ItemFlow plus(ItemFlow other) {
            return new ItemFlow(out.plus(other.out), notYet.add(other.notYet));
        }
    }

    /** As for forecasts, a sale is no demand as far as it has been reversed, or has come back by a return that names it. */
    Map<Long, ItemFlow> between(LocalDate first, LocalDate last) {
        Map<Long, ItemFlow> flows = new HashMap<>();
        Interval passed = calendar.days(first, ObjectUtils.max(first, ObjectUtils.min(last, calendar.today())));
        ToIntFunction<Instant> dayIndex = calendar.dayIndexIn(passed);
        for (Interval days : passed.portions(AT_ONCE)) {
            new Select(
                            jdbc,
                            "e.item_id, e.quantity_change_milli, e.value_change, e.occurred_at, " + IS_DEMAND,
                            "stock_entry e")
                    .within("e.occurred_at", days)
                    .forEach(row -> {
                        Balance moved = movedIn(row);
                        flows.merge(
                                row.getLong(1),
                                new ItemFlow(
                                        row.getBoolean(5) ? moved.negate() : Balance.NOTHING,
                                        moved.value()
                                                .multiply(BigDecimal.valueOf(
                                                        dayIndex.applyAsInt(Columns.instant(row, 4))))),
                                ItemFlow::plus);
                    });
        }
        Interval interval = calendar.days(first, last);
        Stream.of(
                        undone("reversed_entry l", "l.reversal_id", interval),
                        undone("returned_entry l", "l.return_id", interval)
                                .where(
                                        "not exists (select 1 from reversed_entry r left join stock_entry v on v.id = r.reversal_id where r.entry_id = b.id and v.occurred_at < ?)",
                                        interval.until()))
                .forEach(undone -> undone.forEach(row -> flows.merge(
                        row.getLong(1), new ItemFlow(movedIn(row).negate(), Balance.NO_VALUE), ItemFlow::plus)));
        return flows;
    }

    private Select undone(String links, String back, Interval interval) {
        return new Select(
                        jdbc,
                        "e.item_id, b.quantity_change_milli, b.value_change",
                        links + " left join stock_entry e on e.id = l.entry_id left join stock_entry b on b.id = "
                                + back)
                .where(
                        "(" + IS_DEMAND + " and e.occurred_at >= ? and b.occurred_at < ?) is true",
                        interval.from(),
                        interval.until());
    }

    private static Balance movedIn(ResultSet row) throws SQLException {
        return new Balance(Columns.quantity(row, 2), row.getBigDecimal(3));
    }
}
