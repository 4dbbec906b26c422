package com.smartsupplypro.analytics;

import com.smartsupplypro.ledger.totals.Totals;
import com.smartsupplypro.storage.Select;
import com.smartsupplypro.time.Interval;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@RequiredArgsConstructor
class EmployeeReport {
    private final Totals totals;
    private final JdbcClient jdbc;

    enum Granularity {
        DAILY,
        WEEKLY,
        MONTHLY;

        String periodOf(LocalDate day) {
            return switch (this) {
                case DAILY -> day.toString();
                case WEEKLY ->
                    String.format(
                            Locale.ROOT,
                            "%d-W%02d",
                            day.get(IsoFields.WEEK_BASED_YEAR),
                            day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
                case MONTHLY -> YearMonth.from(day).toString();
            };
        }
    }

    record EmployeeActivity(String period, String createdBy, String displayName, long changeCount) {}

    List<EmployeeActivity> byEmployee(Granularity granularity, Interval interval, Scope scope) {
        Map<String, String> names = new HashMap<>();
        new Select(jdbc, "email, full_name", "account").forEach(row -> names.put(row.getString(1), row.getString(2)));
        Map<String, Map<String, Long>> counts = new TreeMap<>();
        totals.read(() -> totals.within(interval, scope.supplier()))
                .forEach((key, flow) -> counts.computeIfAbsent(
                                granularity.periodOf(key.day()), period -> new TreeMap<>())
                        .merge(key.createdBy(), flow.entries(), Long::sum));
        List<EmployeeActivity> rows = new ArrayList<>();
        counts.forEach((period, byUser) -> byUser.forEach(
                (user, count) -> rows.add(new EmployeeActivity(period, user, names.getOrDefault(user, user), count))));
        return rows;
    }
}
