package com.smartsupplypro.purchasing.orders;

import com.smartsupplypro.storage.locks.StoreLocks;
import com.smartsupplypro.time.BusinessCalendar;
import java.util.Locale;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Counts each year's orders. The lock holds until the commit, so a refused order leaves no gap. */
@Component
@RequiredArgsConstructor
class OrderNumbers {
    private final JdbcClient jdbc;
    private final StoreLocks locks;
    private final BusinessCalendar calendar;

    String next() {
        locks.acquire(StoreLocks.Name.ORDER_NUMBERS);
        int year = calendar.today().getYear();
        int number = jdbc.sql("select last_number from order_counter where order_year = ?")
                        .param(year)
                        .query(Integer.class)
                        .optional()
                        .orElse(0)
                + 1;
        jdbc.sql(
                        number == 1
                                ? "insert into order_counter (last_number, order_year) values (?, ?)"
                                : "update order_counter set last_number = ? where order_year = ?")
                .params(number, year)
                .update();
        return String.format(Locale.ROOT, "PO-%d-%05d", year, number);
    }
}
